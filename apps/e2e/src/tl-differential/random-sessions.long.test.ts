import { playWithBoth } from './play-with-both';

playWithBoth({ firstSeed: 3, seeds: 30, moves: 80 });
