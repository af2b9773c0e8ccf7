import { writeFileSync } from 'node:fs';
import { pageAnchors } from './page-anchors';
import { extended, PROMISED } from './promises';

writeFileSync(`${PROMISED}/anchors.txt`, extended('anchors.txt', pageAnchors()));
