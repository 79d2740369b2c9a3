import { exampleLetter, type FormLetterVersion } from '@shared/features/form-letters';
import { Language } from '@shared/letters/language';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useOffice, useToday } from '../../components/session';
import { LanguageSwitch, TemplatePreview } from '../../components/template-editor';

type Props = Pick<FormLetterVersion, 'texts'> & {
  /** For a caller that keeps the language itself. */
  choice?: [language: Language, setLanguage: (language: Language) => void];
  children?: ReactNode;
};

export function FormLetterPreview({ texts, choice, children }: Props): ReactElement {
  const own = useState<Language>('en');
  const [wanted, setLanguage] = choice ?? own;
  const document = exampleLetter(texts, wanted, useOffice(), useToday());
  const languages = Language.options.filter((each) => texts[each]);
  return (
    <TemplatePreview
      document={document}
      choices={<LanguageSwitch languages={languages} value={document.language} onChange={setLanguage} />}
    >
      {children}
    </TemplatePreview>
  );
}
