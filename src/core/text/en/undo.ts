export const undoText = {
  taken: { undo: 'Undone: {{step}}', redo: 'Redone: {{step}}' },
  nothing: { undo: 'Nothing to undo here', redo: 'Nothing to redo here' },
  elsewhere: { undo: 'The last change is {{step}}, on {{screen}}.', redo: 'You last undid {{step}}, on {{screen}}.' },
  blocked: {
    undo: 'Not undone, since a later change builds on it',
    redo: 'Not redone, since it builds on an earlier change',
  },
  first: { undo: 'First undo {{step}}, on {{screen}}.', redo: 'First redo {{step}}, on {{screen}}.' },
  show: 'Go there',
  days: '{{first, shortDay}} to {{last, shortDay}}',
  rows: '{{table}}: {{names}}',
  manyRows: '{{table}}: {{count, whole}} rows',
  moreTables_one: '{{count}} more table',
  moreTables_other: '{{count}} more tables',
  comma: ', ',
  inScenario: 'Scenario "{{name}}"',
  clash: 'That would bring back an id that another row has taken since. Nothing was changed.',
};
