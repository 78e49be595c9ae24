import {createProcessor} from './support/render.js'
import {prose} from './bench/documents.js'
const b=createProcessor({options:{doclang:'en'}});const s=prose(2)
for(let i=0;i<1500;i++)b.processSync(s)
