// The habits of ICU's own tools, for the commands that replace them.
import { Command, Option } from 'commander'
import { versionText } from './version.js'

/** A command with `-?` and `-V`. `unsupported` are the flags of ICU's tool that it refuses by name. */
export const icuCommand = (name: string, unsupported: readonly string[]): Command => {
  const command = new Command(name).version(versionText(), '-V, --version', 'show the version')
  command.addOption(new Option('-?').hideHelp()).on('option:?', () => command.help())
  for (const flags of unsupported) {
    const option = new Option(flags).hideHelp()
    command.addOption(option).on(`option:${option.name()}`, () => {
      throw new Error(`${name} does not support ${flags.replace(', ', ' or ')}`)
    })
  }
  return command
}
