import { javaLanguage } from '@codemirror/lang-java';
import { styleTags, tags } from '@lezer/highlight';

/** CodeMirror's Java, with annotations picked out. */
export const java = javaLanguage.configure({
  props: [
    styleTags({
      'MarkerAnnotation/... Annotation Annotation/Identifier': tags.annotation,
    }),
  ],
});
