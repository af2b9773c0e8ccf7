import { WITH_THREADS, WITHOUT_THREADS } from './families';
import { replay } from './replay';

// A file of its own, so that mutation testing need not compile these for each mutant.
replay(WITHOUT_THREADS, 'Java');
replay(WITH_THREADS, 'Java');
