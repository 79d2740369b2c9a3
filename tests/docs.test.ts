import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (file: string) => readFileSync(join(root, file), 'utf8');
const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const pages = ['README.md', ...filesIn('docs', /\.md$/)];

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  it('links only to what exists', () => {
    const broken = pages.flatMap((page) =>
      [...read(page).matchAll(/(?:\]\(|src="|href=")(?!https?:)([^)"]+)/g)]
        .map(([, link = '']) => link)
        .filter((link) => {
          const [file, anchor] = link.split('#');
          const target = file ? join(dirname(page), file) : page;
          return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
        })
        .map((link) => `${page}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it('lists every kind of task on the page about Today', () => {
    const kinds = ['shared/features', 'renderer/features']
      .flatMap((folder) => filesIn(folder, /(?<!\.test|\.fixture)\.tsx?$/))
      .filter((file) => /\b(Task|TaskSource|AgendaRow)\b/.test(read(file)))
      .flatMap((file) => [...read(file).matchAll(/\b(?:group:|group =|GROUP =) '([^']+)'/g)])
      .map(([, kind]) => kind);
    expect(kinds).toContain('Renewals');
    const page = read('docs/today.md');
    expect([...new Set(kinds)].filter((kind) => !page.includes(`| ${kind} `))).toEqual([]);
  });

  it('explains every rule id that the product shows or cites', () => {
    const idsIn = (files: string[]) =>
      new Set(
        files.flatMap(
          (file) => read(file).match(/\b(?:PP|POL|LOC|CW|BT|ID|AN|AM|SYN|IDB|ELS|PRN)-\d+\b/g) ?? [],
        ),
      );
    const source = ['shared', 'renderer', 'cli', 'main'].flatMap((folder) =>
      filesIn(folder, /(?<!\.test|\.fixture)\.(tsx?|css)$/),
    );
    const [cited, explained] = [idsIn(source), idsIn(pages)];
    expect(cited).toContain('PP-14');
    expect([...cited].filter((id) => !explained.has(id))).toEqual([]);
  });
});
