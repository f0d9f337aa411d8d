/** Finds a problem in the cells of a sheet, laid out as a table or as a list of lanes. */
package cartage.format.table;
