/** Fuzzy numbers, their arithmetic, and the rankings that turn them into crisp ones. */
package cartage.fuzzy;
