import { isLiteralObject } from '../../mistakes/arguments.js';
import { checkArgument } from '../../mistakes/options.js';
import { synchronous } from '../../mistakes/synchronous.js';
import { Context } from '../../schema/run/context.js';
import type { Verdict } from '../../validators/define.js';
import type { CheckContext } from '../../validators/types.js';
import { isMissing, isPlainObject } from '../../values/kinds.js';
import { Refusal } from '../../values/refusal.js';
import type { Row, Session } from '../session.js';
import { lookUp } from './batches.js';
import { type Match, matchOf } from './match.js';
import type { Search } from './search.js';
import type { UniqueRule } from './types.js';

/** The key in `deps` under which a model names the row that it is updating. */
export const OWN_ROW = Symbol('own row');

interface ModelDependencies {
  readonly [OWN_ROW]?: { readonly table: string; readonly match: Row };
}

const matchesByCall = new WeakMap<object, Map<Row, Match>>();

/** Values that no function gave are the same for each member, so a call reads them once. */
function fixedMatchOf(values: Row, call: object): Match {
  const matches = matchesByCall.get(call) ?? new Map<Row, Match>();
  const match = matches.get(values) ?? matchOf(values);
  matchesByCall.set(call, matches.set(values, match));
  return match;
}

function searchOf(rule: UniqueRule, ctx: CheckContext): Search {
  const { table, column, ignoreCase = false } = rule;
  const read = (name: 'where' | 'except') => {
    const given = rule[name];
    return typeof given === 'function' ? synchronous(given(ctx.data, ctx), name) : given;
  };
  const toMatch = (values: Row) =>
    values === rule.where || values === rule.except
      ? fixedMatchOf(values, Context.callOf(ctx))
      : matchOf(values);
  const where = read('where') ?? {};
  checkArgument("unique's where", isLiteralObject, where);
  const except = read('except');
  const ownRow = (ctx.deps as ModelDependencies)[OWN_ROW];
  const exceptions = [
    isPlainObject(except) ? except : isMissing(except) ? {} : { id: except },
    ownRow?.table === table ? ownRow.match : {},
  ];
  return {
    table,
    column,
    ignoreCase,
    where: toMatch(where as Row),
    except: exceptions.map(toMatch),
  };
}

/** A value that the column cannot hold "is invalid": nobody has taken it. */
const UNFIT = new Refusal('invalid');

export async function isUnique(
  session: Session,
  value: unknown,
  rule: UniqueRule,
  ctx: CheckContext,
): Promise<Verdict> {
  const finding = await lookUp(session, searchOf(rule, ctx), value, ctx);
  return finding === 'unfit' ? UNFIT : finding === 'absent';
}
