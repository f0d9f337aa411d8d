/** What every reader shares: limits, faults, numbers, names, options and lists of lanes. */
package cartage.format.input;
