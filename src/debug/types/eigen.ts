// Eigen's dense matrices, which are stored by columns unless their type says otherwise.

import { type Fields, isFields, isNumber, numbersIn, type Value } from '../value';
import { type Library, typeLike } from './library';

/** From `DenseStorage<Scalar, Size, Rows, Columns, Options>`, where -1 leaves a size to a field. */
function sizesOf(storage: Value): { rows: number; columns: number; byRows: boolean } | undefined {
  const given = typeLike(storage, /^Eigen::DenseStorage<.*?, ?(-?\d+, ?-?\d+, ?-?\d+, ?\d+)>$/);
  if (!given || !isFields(storage)) return undefined;
  const [, fixedRows, fixedColumns, options] = given.split(',').map(Number);
  const [rows, columns] = [storage.m_rows ?? fixedRows, storage.m_cols ?? fixedColumns];
  return isNumber(rows) && isNumber(columns) && rows >= 0 && columns >= 0
    ? { rows, columns, byRows: options % 2 === 1 }
    : undefined;
}

export const eigen: Library = {
  spans(holder: Fields) {
    const sizes = sizesOf(holder);
    return sizes && { holder, field: 'm_data', count: sizes.rows * sizes.columns };
  },
  translate(value, tell) {
    const sizes = isFields(value) && sizesOf(value.m_storage);
    if (!sizes) return undefined;
    const { rows, columns, byRows } = sizes;
    const data = numbersIn((value.m_storage as Fields).m_data);
    if (data.length < rows * columns)
      throw new Error(`The debugger gave ${data.length} of the ${rows} × ${columns} numbers of this Eigen matrix.`);
    if (rows === 1 || columns === 1) return (tell.how("Eigen's vector"), data.slice(0, rows * columns));
    const at = (row: number, column: number): number => data[byRows ? row * columns + column : column * rows + row];
    const across = columns !== 2 && (rows === 2 || (rows === 3 && columns > 3));
    tell.how(
      `Eigen's ${rows} × ${columns} matrix, stored by ${byRows ? 'rows' : 'columns'}; each ${across ? 'column' : 'row'} is a point`,
    );
    const [count, width] = across ? [columns, rows] : [rows, columns];
    return Array.from({ length: count }, (_, i) =>
      Array.from({ length: width }, (_, k) => (across ? at(k, i) : at(i, k))),
    );
  },
};
