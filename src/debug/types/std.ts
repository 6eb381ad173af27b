// C++'s own complex numbers and tuples.

import { isFields, numbersIn, type Value } from '../value';
import { type Library, typeLike } from './library';

export const std: Library = {
  translate(value, tell) {
    if (!isFields(value)) return undefined;
    if (typeLike(value, /^std::(__\w+::)?complex</)) return (tell.how('std::complex, as x + iy'), numbersIn(value));
    const items: Value[] = Object.values(value);
    // libstdc++ lays a tuple out from its last item to its first.
    if (typeLike(value, /^std::_Tuple_impl</)) return items.reverse();
    return typeLike(value, /^std::(__\w+::)?tuple</) ? items : undefined;
  },
};
