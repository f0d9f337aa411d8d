/** Exact numbers, one at a time and in flat arrays. */
package cartage.number;
