import { emptyIndexedDb } from './indexed-db';

emptyIndexedDb();
