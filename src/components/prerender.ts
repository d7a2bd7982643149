/** The build's entry point inside its simulated browser. */
import {mountCells, mountClassroom} from "./mount.js";

// jsdom's forms refuse assignment through an accessor, which Observable's inputs use. Here their first value is all that is needed.
const {defineProperty} = Object;
Object.defineProperty = (target, key, descriptor) =>
  defineProperty(
    target,
    key,
    target instanceof HTMLFormElement && descriptor.get ? {value: descriptor.get(), writable: true} : descriptor
  );

Object.assign(window, {prerendered: Promise.all([mountCells(), mountClassroom()])});
