/** The way in to solving: plain Java, with no framework and no servers. */
package cartage.engine;
