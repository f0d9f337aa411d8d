/** How fast, and in how much memory, requests are read. */
package cartage.bench.files;
