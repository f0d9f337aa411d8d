/** Reading, checking and storing what is submitted. */
package cartage.jobs.submit;
