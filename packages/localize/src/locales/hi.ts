import type {Words} from '../std.js'

export const hi: Words = {
  figure: 'चित्र',
  table: ['तालिका', 'तालिकाएँ'],
  listing: 'कोड',
  equation: 'समीकरण',
  section: 'अनुभाग',
  appendix: 'परिशिष्ट',
  theorem: 'प्रमेय',
  lemma: ['प्रमेयिका', 'प्रमेयिकाएँ'],
  corollary: 'उपप्रमेय',
  proposition: ['प्रतिज्ञप्ति', 'प्रतिज्ञप्तियाँ'],
  definition: ['परिभाषा', 'परिभाषाएँ'],
  example: 'उदाहरण',
  remark: ['टिप्पणी', 'टिप्पणियाँ'],
  exercise: 'अभ्यास',
  proof: ['उपपत्ति', 'उपपत्तियाँ'],
  footnotes: 'पाद टिप्पणियाँ',
  'footnotes/back': 'संदर्भ {number} पर लौटें',
  tableofcontents: 'विषय-सूची',
  note: 'टिप्पणी',
  tip: 'सुझाव',
  important: 'महत्वपूर्ण',
  warning: 'चेतावनी',
  error: 'त्रुटि',
  caution: 'सावधानी'
}
