// A script for LLDB's own Python. It works out each type's layout once, and sends values as their raw bytes, so that a
// vector of any length is one read of memory and every number is exact.

import { CLOSING, OPENING } from './reply';
import { DEEPEST, MOST_VALUES, NEXT } from './request';

/** Pointers are followed one by one, which is slow. */
const MOST_POINTERS = 200_000;

export const LLDB_SCRIPT = String.raw`
import base64, json, lldb, re

def serialise(debugger, options):
    target = debugger.GetSelectedTarget()
    process = target.GetProcess()
    frame = process.GetThreadByIndexID(options['thread']).GetFrameAtIndex(options['frame'])
    layouts, kinds, known, dynamic, opened, chained = [], [], {}, {}, [], set()
    state = {'left': ${MOST_VALUES}, 'pointers': ${MOST_POINTERS}, 'cut': None}
    order = 'little' if target.GetByteOrder() == lldb.eByteOrderLittle else 'big'
    opaque = lambda text: {'opaque': text}

    def add(layout, kind=None):
        layouts.append(layout)
        kinds.append(kind)
        return len(layouts) - 1

    SKIPPED = add({'opaque': 'not followed', 'plain': True, 'weight': 0})

    def layout_of(kind):
        key = (kind.GetName(), kind.GetByteSize())
        if key not in known or 'unnamed' in key[0] or not key[0]:
            made = describe(kind.GetCanonicalType().GetUnqualifiedType())
            names = [re.sub(r'^const ', '', one.GetDisplayTypeName() or '')[:300] for one in (kind, kind.GetCanonicalType())]
            known[key] = add({'plain': True, 'weight': 1, **made, 'size': key[1], 'types': list(dict.fromkeys(names))}, kind)
        return known[key]

    def describe(kind):
        flags, size = kind.GetTypeFlags(), kind.GetByteSize()
        if kind.IsPointerType() or kind.IsReferenceType():
            return {'pointer': True, 'plain': False}
        if kind.IsArrayType() or kind.IsVectorType():
            item = layout_of(kind.GetArrayElementType() if kind.IsArrayType() else kind.GetVectorElementType())
            count = size // max(1, layouts[item]['size'])
            return {'item': item, 'count': count, 'plain': layouts[item]['plain'], 'weight': 1 + count * layouts[item]['weight']}
        if flags & lldb.eTypeIsComplex:
            return {'item': add({'number': 'float', 'size': size // 2, 'plain': True, 'weight': 1}), 'count': 2}
        if flags & (lldb.eTypeIsEnumeration) or kind.GetBasicType() == lldb.eBasicTypeBool:
            return opaque(kind.GetName()[:60])
        if flags & lldb.eTypeIsScalar:
            return {'number': 'float' if flags & lldb.eTypeIsFloat else 'int' if flags & lldb.eTypeIsSigned else 'uint'}
        name = kind.GetName()
        if re.match(r'std::(__\w+::)?basic_string<', name):
            return {'text': True, 'plain': False}
        if not re.match(r'std::(__\w+::)?(array|pair|tuple|complex|atomic)<', name) and value_of(kind, None, bytes(size)).IsSynthetic():
            return {'container': True, 'plain': False}
        return describe_record(kind)

    def describe_record(kind):
        name = kind.GetDisplayTypeName()
        kept = next((fields for pattern, fields in options['kept'] if re.search(pattern, name)), '')
        members = [(one, True) for one in kind.get_bases_array()] + [(one, False) for one in kind.get_fields_array() if re.search(kept, one.name or '')]
        method = next((method for pattern, method in options['handles'] if re.search(pattern, name)), None)
        for one in map(kind.GetMemberFunctionAtIndex, range(kind.GetNumberOfMemberFunctions() if method else 0)):
            if one.GetName() == method and kind.GetByteSize() == target.GetAddressByteSize():
                return {'fields': [[method, 0, layout_of(one.GetReturnType()), False]], 'plain': False}
        mapping = options['mappings'].get(name, {})
        wanted = [field for role, field in mapping.items() if role != 'next']
        numbers = [(one.name or '').lower() for one, _ in members if one.type.GetCanonicalType().GetTypeFlags() & lldb.eTypeIsScalar and not one.type.IsPointerType()]
        fields, link = [], None
        for one, is_base in members:
            own = one.type.GetCanonicalType()
            is_node = own.IsPointerType() and own.GetPointeeType().GetUnqualifiedType().GetName() == kind.GetName()
            if is_node and (one.name == mapping['next'] if 'next' in mapping else re.match(r'${NEXT}', one.name or '', re.I)):
                link = [one.name, one.GetOffsetInBytes()]
            layout = SKIPPED if is_node or one.IsBitfield() else layout_of(one.type)
            if not layouts[layout]['plain'] and not is_base and (one.name not in wanted if wanted else 'x' in numbers and 'y' in numbers):
                layout = SKIPPED
            fields.append([one.name or '', one.GetOffsetInBytes(), layout, is_base or not one.name])
        parts = [layouts[field[2]] for field in fields]
        return {'fields': fields, 'link': link, 'plain': all(part['plain'] for part in parts), 'weight': 1 + sum(part['weight'] for part in parts if 'number' in part or part['weight'] > 1)}

    def value_of(kind, address, data):
        if address is not None:
            return target.CreateValueFromAddress('v', lldb.SBAddress(address, target), kind)
        holder = lldb.SBData()
        holder.SetDataWithOwnership(lldb.SBError(), data or b'\0', target.GetByteOrder(), target.GetAddressByteSize())
        return target.CreateValueFromData('v', holder, kind)

    def memory(address, size):
        error = lldb.SBError()
        data = process.ReadMemory(address, size, error) if size else b''
        if error.Fail() or len(data) < size:
            raise MemoryError('The memory at 0x%x cannot be read. The value may not be initialised yet.' % address)
        return data

    def place_of(value):
        address, size = value.GetLoadAddress(), value.GetByteSize()
        if address != lldb.LLDB_INVALID_ADDRESS:
            return address, memory(address, size)
        return None, value.GetData().ReadRawData(lldb.SBError(), 0, size) or bytes(size)

    def afforded(count, layout):
        most = max(0, state['left']) // layouts[layout]['weight']
        if count > most:
            state['cut'] = 'values'
        state['left'] -= min(count, most) * layouts[layout]['weight']
        return min(count, most)

    def items(layout, places):
        if layouts[layout]['plain']:
            return {'layout': layout, 'bytes': base64.b64encode(b''.join(data for _, data in places)).decode(), 'many': True}
        return {'items': [read(layout, address, data, True) for address, data in places if not state['cut']]}

    def span(layout, address, count, data=None):
        size = layouts[layout]['size']
        count = afforded(count, layout)
        data = memory(address, count * size) if data is None else data[:count * size]
        if layouts[layout]['plain']:
            return items(layout, [(address, data)])
        return items(layout, [(address and address + i * size, data[i * size:(i + 1) * size]) for i in range(count)])

    def container(value, first):
        count = value.GetNumChildren(${MOST_VALUES})
        head = value.GetChildAtIndex(0) if count else None
        if not count:
            return {'items': []}
        if not head.IsValid() or head.GetError().Fail():
            raise MemoryError('Its items cannot be read. The value may not be initialised yet.')
        layout = layout_of(head.GetType())
        if not re.match(r'\[?\d+\]?$', head.GetName() or ''):
            return read(layout, *place_of(head))
        count = count if first is None else min(count, first)
        if re.match(r'std::(__\w+::)?(vector|span|valarray)<(?!bool)', value.GetType().GetCanonicalType().GetUnqualifiedType().GetName()):
            return span(layout, head.GetLoadAddress(), count)
        return items(layout, [place_of(value.GetChildAtIndex(i)) for i in range(afforded(count, layout))])

    def follow(kind, address, in_list, first):
        kind = kind.GetCanonicalType() if kind.IsTypedefType() else kind
        to = kind.GetPointeeType() if kind.IsPointerType() else kind.GetDereferencedType()
        pointer = {'pointer': ['0x%x' % address, to.GetDisplayTypeName()]} if kind.IsPointerType() else {}
        if not address:
            return opaque('null')
        if first is not None and pointer:
            return span(layout_of(to), address, first)
        if pointer and not to.GetCanonicalType().GetTypeFlags() & lldb.eTypeHasChildren:
            return {**opaque('a pointer to ' + to.GetDisplayTypeName()[:60]), **pointer}
        if address in opened or len(opened) >= ${DEEPEST} // 2:
            return opaque('cycle' if address in opened else 'nested too deeply')
        state['pointers'] -= 1
        if state['pointers'] < 0:
            state['cut'] = 'pointers'
        opened.append(address)
        try:
            if to.IsPolymorphicClass():
                table = memory(address, target.GetAddressByteSize())
                if table not in dynamic:
                    actual = value_of(to, address, None).AddressOf().GetDynamicValue(lldb.eDynamicDontRunTarget)
                    dynamic[table] = (actual.GetType().GetPointeeType(), actual.GetValueAsUnsigned() - address) if actual.IsValid() else (to, 0)
                to, address = dynamic[table][0], address + dynamic[table][1]
            layout = layout_of(to)
            return {**read(layout, address, memory(address, layouts[layout]['size']), in_list, first), **pointer}
        except MemoryError:
            return opaque('an address that cannot be read')
        finally:
            opened.pop()

    def chain(layout, address, data):
        name, offset = layouts[layout]['link']
        places, nodes, back = {}, [], -1
        while back < 0 and afforded(1, layout):
            places[address] = len(nodes)
            nodes.append((address, data))
            address = int.from_bytes(data[offset:offset + target.GetAddressByteSize()], order)
            if not address:
                break
            back = places.get(address, -1)
            try:
                data = memory(address, len(data))
            except MemoryError:
                state['cut'] = 'link'
                break
        chained.update(places)
        return {**items(layout, nodes), 'link': {'name': name, 'back': back}} if len(nodes) > 1 else read(layout, *nodes[0], True)

    def read(index, address, data, in_list=False, first=None):
        layout, kind = layouts[index], kinds[index]
        if layout.get('link') and not in_list:
            return opaque('a node of a list that is already read') if address in chained else chain(index, address, data)
        if 'item' in layout and kind.GetCanonicalType().IsArrayType():
            return {**span(layout['item'], address, min(layout['count'], layout['count'] if first is None else first), data), 'of': index}
        if layout['plain']:
            return {'layout': index, 'bytes': base64.b64encode(data).decode()}
        if 'pointer' in layout:
            return follow(kind, int.from_bytes(data, order), in_list, first)
        if 'text' in layout:
            return {'text': value_of(kind, address, data).GetSummary() or ''}
        if 'container' in layout:
            found = container(value_of(kind, address, data), first)
            return {**found, 'of': index} if 'items' in found or 'many' in found else found
        part = lambda offset, inner, is_base: read(inner, address and address + offset, data[offset:offset + layouts[inner].get('size', 0)], is_base, first if is_base else None)
        return {'of': index, 'members': [[name, part(offset, inner, is_base), is_base] for name, offset, inner, is_base in layout['fields']]}

    expression = options['expression']
    root = frame.GetValueForVariablePath(expression) if re.match(r'\w+((\.|->)\w+|\[\d+\])*$', expression) else lldb.SBValue()
    if not root.IsValid() or root.GetError().Fail():
        root = frame.EvaluateExpression(expression)
    # Some formatters count a list only as far as this setting.
    setting = 'target.max-children-count'
    usual = lldb.SBDebugger.GetInternalVariableValue(setting, debugger.GetInstanceName()).GetStringAtIndex(0)
    lldb.SBDebugger.SetInternalVariable(setting, '${MOST_VALUES}', debugger.GetInstanceName())
    try:
        if root.GetError().Fail():
            raise MemoryError(root.GetError().GetCString())
        root = root.GetStaticValue().GetNonSyntheticValue()
        reply = {'value': read(layout_of(root.GetType()), *place_of(root), False, options.get('first')), 'layouts': layouts, 'cut': state['cut'], 'order': order}
    except MemoryError as error:
        reply = {'error': str(error)}
    finally:
        lldb.SBDebugger.SetInternalVariable(setting, usual, debugger.GetInstanceName())
    text = json.dumps(reply, separators=(',', ':')).replace('%', '%0025').replace('^', '%005e').replace('<', '%003c')
    print('${OPENING}' + text + '${CLOSING}')
`;
