export { printable } from '@trunkline/domain';
