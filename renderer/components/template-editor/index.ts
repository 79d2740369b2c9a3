export { LanguageSwitch } from './language-switch';
export { TemplateField } from './template-field';
export { TemplatePreview } from './template-preview';
export { TemplateText } from './template-text';
export { useSettled } from './use-settled';
