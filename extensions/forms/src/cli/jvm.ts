import path from 'node:path';
import type { Invocation, OptionSpec } from '@shared/cli/command';
import { expandClassPath } from '@shared/java/class-path';
import { HELPER_JDK, JvmHelper } from '@shared/java/helper/process';
import { findJdk } from '@shared/java/jdk';

export const JVM_OPTIONS: Record<string, OptionSpec> = {
  classpath: { value: 'CP', help: "the project's classes and JARs, whose code is then run; without it, they are placeholders" },
  jdk: { value: 'DIR', help: 'the JDK to use; by default that of JAVA_HOME or the PATH' },
};

export const classPathOf = ({ optionValues }: Invocation): string[] => expandClassPath(optionValues('classpath').flatMap((each) => each.split(path.delimiter)), '.');

export const helperFor = ({ option }: Invocation): JvmHelper => new JvmHelper(findJdk({ home: option('jdk'), minimumVersion: HELPER_JDK }), __dirname);
