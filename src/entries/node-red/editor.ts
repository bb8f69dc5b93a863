// The editor half of the Node-RED node. The build puts it in one file with form.html and help.html.

import {
  DEFAULTS,
  INTERVAL_SETTINGS,
  PAYLOAD_TYPES,
  findProblems,
  isVariable,
  readSettings,
  type SettingName,
  type StoredSettings,
} from './settings';

/** The parts of the editor's globals that the form uses. */
interface Selection {
  val(value?: unknown): unknown;
  on(event: string, listener: () => void): Selection;
  toggle(isShown: boolean): void;
  trigger(event: string): void;
  typedInput(...options: unknown[]): unknown;
}
declare const $: (selector: string) => Selection;
declare const RED: {
  nodes: { registerType(type: string, definition: object): void };
  utils: { validateTypedProperty(value: unknown, type: string, options: object): true | string };
};

type EditorNode = StoredSettings & { id: string };

const NAMES = Object.keys(DEFAULTS) as SettingName[];
const field = (name: string) => $(`#node-input-${name}`);

/** The node whose form is open. Its values are then in the form, and not yet on the node. */
let editedId: string | null = null;

function validator(name: SettingName) {
  // The editor only shows the text of a validator that takes two arguments.
  return function (this: EditorNode, value: unknown, _options: unknown): true | string {
    // An environment variable has no value until the flow runs.
    if (isVariable(value)) return true;
    const stored = this.id === editedId ? Object.fromEntries(NAMES.map((each) => [each, field(each).val()])) : this;
    const settings = readSettings({ ...stored, [name]: value });
    const problem = findProblems(settings).get(name);
    // Only Node-RED itself can parse these.
    const needsParsing = name === 'outputPayload' && /^(jsonata|flow|global)$/.test(settings.outputPayloadType);
    return problem ?? (needsParsing ? RED.utils.validateTypedProperty(value, settings.outputPayloadType, {}) : true);
  };
}

function showChosenFields(): void {
  for (const [distribution, names] of Object.entries(INTERVAL_SETTINGS)) {
    $(`.seedwright-${distribution}`).toggle(distribution === field('distribution').val());
    for (const name of names) field(name).trigger('change');
  }
}

RED.nodes.registerType('event', {
  category: 'function',
  color: '#b5d3a0',
  icon: 'seedwright-event.svg',
  inputs: 1,
  outputs: 1,
  paletteLabel: 'random event',
  defaults: {
    ...Object.fromEntries(NAMES.map((name) => [name, { value: DEFAULTS[name], validate: validator(name) }])),
    // The editor drops a setting that is not listed here, and old flows keep their mean in this one.
    meanInterval: { value: undefined },
  },
  label(this: EditorNode) {
    return this.name || 'random event';
  },
  labelStyle(this: EditorNode) {
    return this.name ? 'node_label_italic' : '';
  },
  oneditprepare(this: EditorNode) {
    const settings = readSettings(this);
    for (const name of NAMES) if (this[name] === undefined && name !== 'autoStart') field(name).val(settings[name]);
    field('outputPayload').typedInput({ types: PAYLOAD_TYPES, typeField: '#node-input-outputPayloadType' });
    editedId = this.id;
    field('distribution').on('change', showChosenFields);
    field('minInterval').on('input', () => field('maxInterval').trigger('change'));
    showChosenFields();
  },
  oneditsave: () => void (editedId = null),
  oneditcancel: () => void (editedId = null),
  oneditdelete: () => void (editedId = null),
});
