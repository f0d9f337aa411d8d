// What the tables of the editor, the import and the steps have in common.

/** Each arrow key's move, in rows and columns. @type {Record<string, Point>} */
export const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** A column's name in a spreadsheet, such as C for column 2. @param {number} column @returns {string} */
export const letters = (column) => (column < 0 ? '' : letters(Math.floor(column / 26) - 1) + String.fromCharCode(65 + column % 26));
