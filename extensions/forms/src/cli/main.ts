import type { Command } from '@shared/cli/command';
import { check } from './check';
import { generate } from './generate';
import { recover } from './recover';
import { render } from './render';
import { set } from './set';

export const commands: Command[] = [check, generate, set, render, recover];
