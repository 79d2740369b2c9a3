import { createRoot } from 'react-dom/client';
import { keepForOfflineUse } from './platform';

createRoot(document.getElementById('root') as HTMLElement).render(<h1>Countyline</h1>);
void keepForOfflineUse();
