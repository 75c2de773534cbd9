// Generates the completion scripts. Each finds the subcommand, and then completes an option, its value or an operand.

import type { Candidates, CommandOutline, OptionOutline, Outline } from './outline.ts';

type Context = Pick<CommandOutline, 'name' | 'options' | 'operands'>;

/** A context for each subcommand, and one with an empty name for a line that has no subcommand yet. */
function contextsOf({ commands, topLevelOptions }: Outline): Context[] {
  return [{ name: '', options: topLevelOptions, operands: [commands.map(({ name }) => name)] }, ...commands];
}

function wordsOf(candidateLists: readonly Candidates[]): string {
  return candidateLists.flatMap((candidates) => (candidates === 'files' ? [] : candidates)).join(' ');
}

/**
 * Shell code for bash and zsh. It sets `offer` and `files` from `current` and from `typed`, the words before the
 * cursor.
 */
function candidateSelectionScript(outline: Outline): string {
  const assignCandidates = (candidateLists: readonly Candidates[]): string =>
    `offer='${wordsOf(candidateLists)}'${candidateLists.includes('files') ? ' files=1' : ''}`;
  const caseBranches = ({ name, options, operands }: Context): string[] => [
    ...options.flatMap(({ flags, value }) =>
      value ? [`${flags.map((flag) => `${name},${flag},*`).join('|')}) ${assignCandidates([value])} ;;`] : [],
    ),
    `${name},*,-*) ${assignCandidates(options.map(({ flags }) => flags))} ;;`,
    `${name},*) ${assignCandidates(operands)} ;;`,
  ];
  return `  local word= named= previous= offer= files=
  for word in "\${typed[@]}"; do
    case $named,$word in
      ${outline.commands.map(({ name }) => `,${name}`).join('|')}) named=$word ;;
    esac
    [[ $word == = ]] || previous=$word
  done
  # Bash makes three words of --to=hex, and zsh leaves it one.
  case $current in
    =) current= ;;
    --*=*) previous=\${current%%=*} current=\${current#*=} ;;
  esac
  case $named,$previous,$current in
    ${contextsOf(outline).flatMap(caseBranches).join('\n    ')}
  esac`;
}

function bash(outline: Outline): string {
  return `_bxc() {
  local current=\${COMP_WORDS[COMP_CWORD]} typed=("\${COMP_WORDS[@]:1:COMP_CWORD-1}")
${candidateSelectionScript(outline)}
  COMPREPLY=($(compgen -W "$offer" -- "$current"))
  if [[ $files ]]; then
    compopt -o filenames 2>/dev/null
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
  fi
}
complete -F _bxc bxc
`;
}

function zsh(outline: Outline): string {
  return `_bxc() {
  local current=$words[CURRENT] typed=("\${(@)words[2,CURRENT-1]}")
${candidateSelectionScript(outline)}
  [[ $words[CURRENT] == --*=* ]] && compset -P 1 '*='
  [[ -n $files ]] && _files
  compadd -- \${=offer}
}
compdef _bxc bxc
`;
}

function fish(outline: Outline): string {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const candidateArguments = (candidateLists: readonly Candidates[]): string =>
    `${candidateLists.includes('files') ? '-F' : '-f'} -a ${quoted(wordsOf(candidateLists))}`;
  const option = ({ flags, value, description }: OptionOutline): string => {
    const names = flags.map((flag) => flag.replace(/^--?/, (dashes) => (dashes === '-' ? '-s ' : '-l ')));
    return `${names.join(' ')}${value ? ` -r ${candidateArguments([value])}` : ''} -d ${quoted(description)}`;
  };
  const commandNames = outline.commands.map(({ name }) => name).join(' ');
  const lines = contextsOf(outline).flatMap(({ name, options, operands }) => {
    const condition = quoted(`${name ? '' : 'not '}__fish_seen_subcommand_from ${name || commandNames}`);
    return [candidateArguments(operands), ...options.map(option)].map(
      (completeArguments) => `complete -c bxc -n ${condition} ${completeArguments}\n`,
    );
  });
  return lines.join('');
}

export const COMPLETIONS = { bash, zsh, fish };
