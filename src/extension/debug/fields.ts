// Lets the user say, in a value's tree, which field of a type is which. The choices are kept in the workspace's settings.

import * as vscode from 'vscode';
import { type Fields, isFields, preview, shortened, typeKeyOf, type Value } from '../../debug/value';
import { FIELD_ROLES, type TypeMappings } from '../../protocol/debug';
import { plain } from '../messages';

export const SETTING = 'sightline.watchTypes';

type Role = (typeof FIELD_ROLES)[number];

const MEANINGS: Record<Role, string> = {
  x: "the point's x, or a list of them",
  y: "the point's y, or a list of them",
  list: 'the geometry is in this field: a list, a pointer to one, or a point',
  count: 'how many items of the list are in use',
  next: 'the next node of a linked list',
  indices: "triangles or faces, as indices into the list's points",
};
const MOST_ROWS = 300;

/** What is not of the setting's form is left out. Its schema marks that in the settings' text. */
export function configuredMappings(): TypeMappings {
  const given: unknown = vscode.workspace.getConfiguration().get(SETTING);
  const entriesOf = (value: unknown): [string, unknown][] =>
    typeof value === 'object' && value !== null ? Object.entries(value) : [];
  const isChoice = ([role, field]: [string, unknown]): boolean =>
    FIELD_ROLES.includes(role as Role) && typeof field === 'string';
  return Object.fromEntries(
    entriesOf(given).map(([type, roles]) => [type, Object.fromEntries(entriesOf(roles).filter(isChoice))]),
  );
}

type Row = vscode.QuickPickItem & { type?: string; field?: string };

/** Of a list, only the first item. Each type is shown once. */
function rowsOf(root: Value, mappings: TypeMappings): Row[] {
  const rows: Row[] = [];
  const seen = new Set<string>();
  const visit = (value: Value | undefined, depth: number): void => {
    if (Array.isArray(value)) return visit(value[0], depth);
    if (!isFields(value) || seen.has(typeKeyOf(value))) return;
    const type = typeKeyOf(value);
    seen.add(type);
    for (const [field, item] of Object.entries(value as Fields).slice(0, MOST_ROWS - rows.length)) {
      const role = FIELD_ROLES.find((one) => mappings[type]?.[one] === field);
      const label = `${'\u2003'.repeat(depth)}${plain(field)}${role ? ` $(arrow-right) ${role}` : ''}`;
      rows.push({ label, description: plain(`${preview(item, 1)}  ·  in ${shortened(type, 40)}`), type, field });
      visit(item, depth + 1);
    }
  };
  visit(root, 0);
  return rows;
}

/** `current` gives the value again, since a choice can make more of it be read. */
export async function chooseFields(expression: string, current: () => Value | undefined): Promise<void> {
  if (!vscode.workspace.workspaceFolders) throw new Error('Open a folder first: the choices are kept in its settings.');
  for (;;) {
    const mappings = configuredMappings();
    const rows = rowsOf(current() ?? null, mappings);
    if (rows.length === 0) throw new Error(`${expression} has no fields to choose from at this stop.`);
    const title = plain(`The Fields of ${shortened(expression, 40)}`);
    const { type, field } =
      (await vscode.window.showQuickPick<Row>([...rows, { label: 'Done' }], {
        title,
        placeHolder: 'A field to give a role',
        ignoreFocusOut: true,
      })) ?? {};
    if (type === undefined) return;
    const roles = [
      ...FIELD_ROLES.map((role) => ({ label: role, description: MEANINGS[role] })),
      { label: 'none', description: 'take its role away' },
    ];
    const role = await vscode.window.showQuickPick(roles, {
      title,
      placeHolder: plain(`What ${field} is`),
      ignoreFocusOut: true,
    });
    if (!role) continue;
    const settings = vscode.workspace.getConfiguration();
    const kept = Object.entries(mappings[type] ?? {}).filter(([, other]) => other !== field);
    const own = {
      ...settings.inspect<TypeMappings>(SETTING)?.workspaceValue,
      [type]: Object.fromEntries([...kept, ...(role.label === 'none' ? [] : [[role.label, field]])]),
    };
    await settings.update(SETTING, own, vscode.ConfigurationTarget.Workspace);
  }
}
