import type {Words} from '../std.js'

export const uk: Words = {
  figure: ['Рисунок', 'Рисунки'],
  table: ['Таблиця', 'Таблиці'],
  listing: ['Лістинг', 'Лістинги'],
  equation: 'Рівняння',
  section: ['Розділ', 'Розділи'],
  appendix: ['Додаток', 'Додатки'],
  theorem: ['Теорема', 'Теореми'],
  lemma: ['Лема', 'Леми'],
  corollary: ['Наслідок', 'Наслідки'],
  proposition: 'Твердження',
  definition: 'Означення',
  example: ['Приклад', 'Приклади'],
  remark: 'Зауваження',
  exercise: ['Вправа', 'Вправи'],
  proof: 'Доведення',
  footnotes: 'Виноски',
  'footnotes/back': 'Повернутися до посилання {number}',
  tableofcontents: 'Зміст',
  note: 'Примітка',
  tip: 'Порада',
  important: 'Важливо',
  warning: 'Попередження',
  error: 'Помилка',
  caution: 'Обережно',
  'caption/separator': '. '
}
