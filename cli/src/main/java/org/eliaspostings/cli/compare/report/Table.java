package org.eliaspostings.cli.compare.report;

import java.util.List;

/**
 * A table for people to read, on a terminal or in a page.
 *
 * @param title says what the figures are, and where they come from
 * @param header the names of the columns
 * @param rows each a label and then figures
 */
record Table(String title, List<String> header, List<List<String>> rows) {}
