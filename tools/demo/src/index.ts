export { plantSamples } from './plant-samples';
