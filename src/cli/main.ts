#!/usr/bin/env -S node --
export {};
