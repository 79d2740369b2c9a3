import shipped from '@assets/notices/rules.json';
import { NoticeRules } from './tables';

export const SHIPPED_RULES: NoticeRules = NoticeRules.parse(shipped);
