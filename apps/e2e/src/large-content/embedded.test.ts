import { useTrunkline } from '../harness';
import { largeContent } from './large-content';

largeContent(useTrunkline());
