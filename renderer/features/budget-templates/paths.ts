export const TEMPLATES_PATH = '/templates';

export const templatesPath = (...parts: string[]): string => [TEMPLATES_PATH, ...parts].join('/');

export const versionPath = (versionId: string, view = 'sections', ...details: string[]): string =>
  templatesPath('version', versionId, view, ...details);
