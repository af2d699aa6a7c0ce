export const undoText = {
  taken: { undo: 'واگرد شد: {{step}}', redo: 'دوباره انجام شد: {{step}}' },
  nothing: { undo: 'اینجا چیزی برای واگرد نیست', redo: 'اینجا چیزی برای انجام دوباره نیست' },
  elsewhere: {
    undo: 'آخرین تغییر: {{step}}، در «{{screen}}».',
    redo: 'آخرین واگرد: {{step}}، در «{{screen}}».',
  },
  blocked: {
    undo: 'واگرد نشد، چون تغییری بعدی به آن وابسته است',
    redo: 'دوباره انجام نشد، چون به تغییری پیشین وابسته است',
  },
  first: {
    undo: 'نخست {{step}} را در «{{screen}}» واگرد کنید.',
    redo: 'نخست {{step}} را در «{{screen}}» دوباره انجام دهید.',
  },
  show: 'برو به آنجا',
  days: '{{first, shortDay}} تا {{last, shortDay}}',
  manyRows: '{{table}}: {{count, whole}} ردیف',
  moreTables: '{{count}} جدول دیگر',
  comma: '، ',
  inScenario: 'سناریوی «{{name}}»',
  clash: 'این کار کدی را برمی‌گرداند که اکنون ردیف دیگری دارد. چیزی تغییر نکرد.',
};
