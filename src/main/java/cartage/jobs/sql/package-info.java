/** Plain JDBC and COPY, for moving many rows in one statement. */
package cartage.jobs.sql;
