/** The one way in for a file of any kind. Each format has a package below this one. */
package cartage.format;
