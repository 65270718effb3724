import type { Access } from '../source/declarations';
import { accessOf, type ClassShape, type CompiledMember, FLAG, typesIn } from './class-shape';
import type { Member, TypeMembers, TypeUse } from './members';
import { once } from './lazy';
import type { TypeShape } from './type-shape';

/** Takes an internal name, such as `java/util/Map$Entry`. */
type Find = (internalName: string) => TypeShape | undefined;

const useOf = (find: Find, name: string, brackets = '', variable?: string): TypeUse =>
  ({ name: name.replace(/[/$]/g, '.') + brackets, variable, shape: () => find(name) });

class ClassMember implements Member {
  readonly name: string;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  private knownTypes: TypeUse[] | undefined;

  constructor(private readonly compiled: CompiledMember, private readonly find: Find) {
    const { name, flags } = compiled;
    this.name = name;
    this.access = accessOf(flags);
    this.isStatic = (flags & FLAG.static) !== 0;
    this.isAbstract = (flags & FLAG.abstract) !== 0;
    this.isFinal = (flags & FLAG.final) !== 0;
  }

  get type(): TypeUse {
    return this.types().at(-1) ?? useOf(this.find, 'void');
  }

  get parameters(): TypeUse[] {
    return this.types().slice(0, -1);
  }

  get throws(): TypeUse[] {
    return this.compiled.exceptions.map((exception) => useOf(this.find, exception));
  }

  private types(): TypeUse[] {
    if (this.knownTypes) return this.knownTypes;
    const [erased, generic] = [typesIn(this.compiled.descriptor), typesIn(this.compiled.signature.replace(/\^.*/, ''))];
    // A signature leaves out the parameters that the compiler adds in front, so the two are matched from the end.
    return (this.knownTypes = erased.map(({ name, brackets }, index) =>
      useOf(this.find, name, brackets, generic.at(index - erased.length)?.variable)));
  }
}

export function classMembers(shape: ClassShape, find: Find): TypeMembers {
  const executables = shape.methods().map((each) => new ClassMember(each, find));
  const fields = once(() => shape.fields().map((each) => new ClassMember(each, find)));
  return {
    isPublic: shape.isPublic,
    typeParameters: shape.typeParameters,
    methods: executables.filter(({ name }) => !name.startsWith('<')),
    constructors: executables.filter(({ name }) => name === '<init>'),
    get fields() {
      return fields();
    },
  };
}
