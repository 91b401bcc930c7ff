/** What JavaScript sees of Scala code: JS classes, which become real `class`es, and the exported members of Scala classes. */
import type { FieldDef, JSConstructorDef, JSFieldDef, JSMemberDef } from '../../ir/definitions.ts';
import { ClassInitializer, THIS } from '../../ir/names.ts';
import type { ParamDef, Tree } from '../../ir/trees.ts';
import { AnyType, VoidType, type Type } from '../../ir/types.ts';
import type { ClassInfo } from '../analyzer/class-info.ts';
import { boxedZeroText, operand, propertyKey, stable, tight, type Code } from './code.ts';
import { boxed } from './expressions.ts';
import { DISCARD, FunctionWriter, type EmitContext } from './function-writer.ts';
import { jsConstructorOf } from './interop.ts';
import { functionBody, statement } from './statements.ts';

export function emitExportedMembers(info: ClassInfo, context: EmitContext): string {
  const { jsMembers } = info.definition;
  if (jsMembers.length === 0) return '';
  return FunctionWriter.run(context, info, (out) => {
    const block = out.block(() => {
      const keys = memberKeys(jsMembers, out);
      const members = out.block(() => jsMembers.forEach((member, i) => writeMember(member, keys[i], ',', out)));
      out.line(`$exportMembers($c_${out.names.class(info.name)}.prototype, ${members});`);
    });
    out.line(block);
  });
}

/**
 * A function that gives the class. Its superclass may be a global that does not exist yet, so the class is made on
 * first use; a nested class is made anew by each call, from its captures.
 */
export function emitJSClass(info: ClassInfo, context: EmitContext): string {
  const { jsClassCaptures } = info.definition;
  const name = context.names.class(info.name);
  const value = `$b_${name}`;
  return FunctionWriter.run(context, info, (out) => {
    const params = out.declareParams(jsClassCaptures ?? []).join(', ');
    if (!jsClassCaptures) out.line(`var ${value};`);
    const body = out.block(() => {
      if (!jsClassCaptures) out.line(`if (${value} !== void 0) return ${value};`);
      const expression = classExpression(info, out);
      out.line(`${jsClassCaptures ? 'const ' : ''}${value} = ${expression};`);
      for (const field of info.definition.fields)
        if (field.static && field.kind === 'JSFieldDef') writeField(field, value, out);
      if (info.ownMethod('staticConstructor', ClassInitializer)) {
        out.line(`${out.names.function(info.name, 'staticConstructor', ClassInitializer)}();`);
      }
      out.line(`return ${value};`);
    });
    out.line(`function $a_${name}(${params}) ${body}`);
  });
}

function classExpression(info: ClassInfo, out: FunctionWriter): string {
  const { jsSuperClass, jsConstructor, jsMembers } = info.definition;
  const superClass = out.stabilize(
    jsSuperClass ? boxed(jsSuperClass, out) : tight(jsConstructorOf(info.superClass!, out)),
  );
  const keys = memberKeys(jsMembers, out);
  const body = out.block(() => {
    if (jsConstructor) writeConstructor(jsConstructor, out);
    jsMembers.forEach((member, i) => writeMember(member, keys[i], '', out));
  });
  return `class extends ${operand(superClass)} ${body}`;
}

/** In a class body, a method that is plainly named "constructor" would be the constructor. */
function memberKeys(members: readonly JSMemberDef[], out: FunctionWriter): string[] {
  const keyOf = (name: Code): string => (name.text === '"constructor"' ? `[${name.text}]` : propertyKey(name));
  return members.map(({ name }) => keyOf(out.stabilize(boxed(name, out))));
}

/** The parameters and body of a member. It sees the class's captures and a `this` of its own. */
function memberFunction(
  params: readonly ParamDef[],
  restParam: ParamDef | null,
  write: () => void,
  out: FunctionWriter,
): string {
  const variables = new Map(out.variables).set(THIS, stable('this'));
  return out.inFunction(variables, () => `(${out.declareParams(params, restParam).join(', ')}) ${out.block(write)}`);
}

function writeMember(member: JSMemberDef, key: string, separator: string, out: FunctionWriter): void {
  const write = (
    keyword: string,
    params: readonly ParamDef[],
    restParam: ParamDef | null,
    body: Tree,
    result: Type,
  ): void => {
    const rest = memberFunction(params, restParam, () => functionBody(body, result, out), out);
    out.line(`${member.static ? 'static ' : ''}${keyword}${key}${rest}${separator}`);
  };
  if (member.kind === 'JSMethodDef') return write('', member.params, member.restParam, member.body, AnyType);
  if (member.getter) write('get ', [], null, member.getter, AnyType);
  if (member.setter) write('set ', [member.setter.param], null, member.setter.body, VoidType);
}

function writeConstructor(ctor: JSConstructorDef, out: FunctionWriter): void {
  const writeBody = (): void => {
    for (const tree of [...ctor.beforeSuper, ctor.superCall]) statement(tree, DISCARD, out);
    for (const field of out.owner.definition.fields) if (!field.static) writeField(field, 'this', out);
    for (const tree of ctor.afterSuper) statement(tree, DISCARD, out);
  };
  out.line(`constructor${memberFunction(ctor.params, ctor.restParam, writeBody, out)}`);
}

/** A public field is defined rather than assigned, so that it hides an inherited property instead of calling it. */
function writeField(field: FieldDef | JSFieldDef, object: string, out: FunctionWriter): void {
  const zero = boxedZeroText(field.type);
  if (field.kind === 'FieldDef')
    out.line(`${object}[${out.names.privateField(out.owner.name, field.name)}] = ${zero};`);
  else out.line(`$defineField(${object}, ${boxed(field.name, out).text}, ${zero});`);
}
