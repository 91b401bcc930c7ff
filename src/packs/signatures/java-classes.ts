/** Java classes as Scala sees them: each is a class and a companion object, which holds its static members. */
import { Access, type ClassFile, type ClassMember, type PoolValue } from './class-file.ts';
import { type JavaContext, JavaTypeParser, typeParamNames } from './java-types.ts';
import {
  type AnnotationSig,
  binding,
  type ClassSig,
  type ConstantSig,
  type FlagName,
  memberPath,
  type MemberSig,
  objectType,
  type Path,
  refTo,
  staticPath,
  type TopLevelSig,
  type TypedSig,
  type TypeSig,
} from './model.ts';
import { decodeName } from './name-codes.ts';

const CONSTRUCTOR = '<init>';
const NUMERIC_TAGS = { Z: 'boolean', B: 'byte', S: 'short', C: 'char', I: 'int', F: 'float', D: 'double' } as const;
const DEPRECATED: readonly AnnotationSig[] = [{ type: refTo('scala.deprecated'), args: [] }];

type Classes = ReadonlyMap<string, ClassFile>;

export function readJavaClasses(files: readonly ClassFile[]): TopLevelSig[] {
  const classes: Classes = new Map(files.map((file) => [file.name, file]));
  return files
    .filter(({ name, innerClasses }) => !innerClasses.has(name) && !name.endsWith('-info'))
    .flatMap((file) =>
      new JavaClass(file, classes, [])
        .definitions()
        .map((definition) => ({ packageName: packageOf(file.name), definition })),
    );
}

function packageOf(binaryName: string): string {
  const slash = binaryName.lastIndexOf('/');
  return slash < 0 ? '<empty>' : binaryName.slice(0, slash).replaceAll('/', '.');
}

function isVisible({ access }: { readonly access: number }): boolean {
  return !(access & (Access.Private | Access.Synthetic));
}

function constantOf(descriptor: string, value: PoolValue): ConstantSig {
  if (typeof value === 'string') return { tag: 'string', value };
  if (typeof value === 'bigint') return { tag: 'long', value };
  return { tag: NUMERIC_TAGS[descriptor as keyof typeof NUMERIC_TAGS], value };
}

function repeated(array: TypeSig): TypeSig {
  if (array.kind !== 'ref') return array;
  const [element] = array.args;
  return refTo('scala.<repeated>', element.kind === 'refined' ? element.parents[0] : element);
}

class JavaClass {
  readonly #access: number;
  readonly #path: Path;
  readonly #typeParams: readonly TypedSig[];
  readonly #parents: readonly TypeSig[];
  readonly #context: JavaContext;

  constructor(
    private readonly file: ClassFile,
    private readonly classes: Classes,
    outerTypeParams: readonly TypedSig[],
  ) {
    this.#access = file.innerClasses.get(file.name)?.access ?? file.access;
    this.#path = this.#pathOf(file.name);
    const context: JavaContext = {
      pathOf: (name) => this.#pathOf(name),
      arityOf: (name) => (classes.has(name) ? typeParamNames(classes.get(name)?.signature).length : undefined),
      typeParams: outerTypeParams,
    };
    const header = new JavaTypeParser(file.signature ?? file.parents.map((name) => `L${name};`).join(''), context);
    this.#typeParams = header.typeParams();
    this.#parents = header.parents();
    this.#context = { ...context, typeParams: [...this.#typeParams, ...outerTypeParams] };
  }

  definitions(): ClassSig[] {
    const access = this.#access;
    const flags: FlagName[] = [];
    if (access & Access.Interface) flags.push('Trait');
    if (access & (Access.Interface | Access.Abstract)) flags.push('Abstract');
    if (access & Access.Final) flags.push('Final');
    if (access & Access.Enum) flags.push('Enum', 'Sealed');
    const described = { ...this.file, name: this.#path.name, access };
    const companion: Path = { ...this.#path, namespace: 'moduleClass' };
    const constants = this.file.fields.filter((field) => field.access & Access.Enum);
    return [
      {
        kind: 'class',
        ...this.#declaration(described, flags),
        typeParams: this.#typeParams,
        parents: this.#parents,
        children: constants.map(({ name }) => memberPath(companion, name, 'term')),
        members: this.#members(false),
      },
      {
        kind: 'object',
        ...this.#declaration(described, []),
        typeParams: [],
        parents: [objectType],
        members: this.#members(true),
      },
    ];
  }

  #members(statics: boolean): MemberSig[] {
    const belongs = (member: { readonly access: number }): boolean =>
      isVisible(member) && Boolean(member.access & Access.Static) === statics;
    const nested = [...this.file.innerClasses]
      .filter(([, inner]) => inner.outer === this.file.name && belongs(inner))
      .flatMap(([name]) => this.classes.get(name) ?? []);
    const methods = this.file.methods.filter((method) => belongs(method) && method.name !== '<clinit>');
    return [
      ...this.file.fields.filter(belongs).map((field) => this.#field(field)),
      ...methods.map((method) => this.#method(method)),
      ...nested.flatMap((file) =>
        new JavaClass(file, this.classes, statics ? [] : this.#context.typeParams).definitions(),
      ),
    ];
  }

  #field(field: ClassMember): TypedSig {
    const isFinal = field.access & Access.Final;
    const flags: FlagName[] = [isFinal ? 'Final' : 'Mutable'];
    if (field.access & Access.Enum) flags.push('Enum');
    const info: TypeSig =
      isFinal && field.constant !== undefined
        ? { kind: 'constant', constant: constantOf(field.descriptor, field.constant), declared: false }
        : new JavaTypeParser(field.signature ?? field.descriptor, this.#context).type();
    return { kind: 'term', ...this.#declaration(field, flags), info };
  }

  #method(method: ClassMember): TypedSig {
    const parser = new JavaTypeParser(method.signature ?? method.descriptor, this.#context);
    const typeParams = parser.typeParams();
    const types = parser.parameterTypes();
    const isConstructor = method.name === CONSTRUCTOR;
    const outer = this.#path.owner?.namespace === 'type' ? this.#path.owner : undefined;
    // A descriptor lists the outer instance, and a generic signature does not.
    if (isConstructor && outer && !method.signature) types.shift();
    const names = method.parameterNames.slice(-types.length);
    const params = types.map((type, index): TypedSig => ({
      kind: 'term',
      name: names[index] || `x$${index + 1}`,
      flags: ['Param', 'Java'],
      info: method.access & Access.Varargs && index === types.length - 1 ? repeated(type) : type,
    }));
    const args = this.#typeParams.map((param) => refTo(param));
    const result: TypeSig = isConstructor
      ? { kind: 'ref', prefix: outer && { kind: 'this', target: outer }, target: this.#path, args }
      : parser.type();
    const flags: FlagName[] = ['Method'];
    if (method.access & Access.Abstract) flags.push('Deferred');
    if (method.access & Access.Final) flags.push('Final');
    const info = binding('poly', typeParams, { kind: 'method', bound: params, result });
    return { kind: 'term', ...this.#declaration(method, flags), info };
  }

  #declaration(
    { name, access, deprecated }: Pick<ClassMember, 'name' | 'access' | 'deprecated'>,
    flags: readonly FlagName[],
  ): Omit<TypedSig, 'kind' | 'info'> {
    return {
      name: decodeName(name),
      flags: access & Access.Protected ? ['Java', 'Protected', ...flags] : ['Java', ...flags],
      privateWithin: access & Access.Public ? undefined : staticPath(packageOf(this.file.name), 'moduleClass'),
      annotations: deprecated ? DEPRECATED : undefined,
    };
  }

  #pathOf(binaryName: string): Path {
    const inner = (this.classes.get(binaryName) ?? this.file).innerClasses.get(binaryName);
    if (!inner?.outer) {
      const simpleName = decodeName(binaryName.slice(binaryName.lastIndexOf('/') + 1));
      return memberPath(staticPath(packageOf(binaryName), 'moduleClass'), simpleName, 'type');
    }
    const outer = this.#pathOf(inner.outer);
    const owner: Path = inner.access & Access.Static ? { ...outer, namespace: 'moduleClass' } : outer;
    return memberPath(owner, decodeName(inner.simpleName), 'type');
  }
}
