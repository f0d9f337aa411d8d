/** Results as CSV and XLSX. They are made from the result's JSON, whether stored or just solved. */
package cartage.format.report;
