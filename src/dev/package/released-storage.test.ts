import { expect, test, vi } from 'vitest';
import { loadWorkspace } from '../../components/Explain/workspace-storage';
import { lastEdited, loadDraft } from '../../live/drafts';
import { decodeShared } from '../../live/share-link';

// Released code wrote each of these links and drafts: version 1 is that of commit 0f11c6d.

const typescript = "export function main(args: string[]) {\n  console.log('größe 你好', args);\n}";
const java = {
  'App.java': 'class App {\n  // größe 你好\n}',
  'application.properties': 'server.port=0',
};
const args = "a 'b c'";
const profiles = 'dev,eu';
const example = 'post-construct';

test.each([
  [
    1,
    '#v1=eJwVi0sKwjAUAK_yeJu2ELsRN_Eo6iKNryGQ5oV8pFB6Ft14BXdd9Sp6D8lumGEWpFlNwRFKDJzyQbNPORadUWDiEnUtNAeOGcbidbbsYVLWtyqaJCHlaL253DpYrh6g7uyod2zaxsT9sz8Jvtvr994aAXXpzle_osDKKFFBM4BuUGCIPFpHVd7pIaigwIE5o8Rjf8L1DyIJPJM',
    { example, language: 'typescript', typescript, args, profiles, boot: '3.5' },
  ],
  [
    2,
    '#v2=eJxVjjFOAzEQRa8ymmYTyTgIUS2iyDkSiomZWEaOPRp7V0GrPQs0XIEuVa4C90Bmaaj-l76-3puQz3SSyNij5FJvXE6l6uAqGoyU_EC-bS80Epol-gm3Inbp6CKVAlsRmPYJYLMBr9fP6xvD1-X9--OyTzMaJJEYHNWQkxXNwloDF-yxsI6sVrLWx1ucDdZX4eI0SMUe-dwGOA7JtSucKKQVqS89lKoh-d3TeuE27xzZxuxX3X-DzkC7rB_-VNQ3MEF3ANehQdF8DPHX5plHwwMaPOTc-Pf2DucfcpdpmA',
    { example, language: 'java', java, typescript, args, profiles, boot: '4.2' },
  ],
])('a link of version %i opens whole', async (_, fragment, content) => {
  expect(await decodeShared(fragment)).toEqual(content);
});

const STORED = {
  'boot-order:draft:post-construct': String.raw`{"version":1,"source":"export function main(args: string[]) {\n  console.log('größe 你好', args);\n}","args":"a 'b c'"}`,
  'boot-order:draft:playground/all-seven': '{"version":1,"profiles":"dev,eu"}',
  'boot-order:draft:all-seven': String.raw`{"version":2,"typescript":"export function main(args: string[]) {\n  console.log('größe 你好', args);\n}","args":"a 'b c'","profiles":"dev,eu","java":{"App.java":"class App {\n  // größe 你好\n}","application.properties":"server.port=0"},"language":"java"}`,
  'boot-order:playground': 'all-seven',
};

test('drafts of versions 1 and 2 open whole', () => {
  vi.stubGlobal('localStorage', { getItem: (key) => STORED[key] ?? null });
  expect(loadDraft('post-construct')).toEqual({ language: 'typescript', typescript, args });
  expect(loadDraft(`playground/${lastEdited()}`)).toEqual({ language: 'typescript', profiles });
  expect(loadDraft('all-seven')).toEqual({ language: 'java', java, typescript, args, profiles });
});

test('what /explain kept for a reload opens whole', () => {
  const stored =
    '{"version":1,"files":[{"path":"Pasted.java","content":"class A {}"}],"shown":"Pasted.java"}';
  vi.stubGlobal('sessionStorage', {
    getItem: (key) => (key === 'boot-order:explain:' ? stored : null),
  });
  expect(loadWorkspace('')).toMatchObject({
    files: [{ path: 'Pasted.java', content: 'class A {}' }],
    shown: 'Pasted.java',
  });
});
