import { error, RunError } from '../project/problem'
import { Contact, type Line } from './contact'
import type { Control, MemberSpec } from './control'
import { JointReplication } from './joint-replication'
import { JointTally } from './joint-results'
import { agreeTerms } from './terms'

interface Coordination {
  lineTo(member: MemberSpec): Line
  /** Gives a text that it has never given before. */
  newId(): string
  progress?(share: number): void
}

/** Runs all replications of a joint model, one after another. */
export async function coordinate(control: Control, means: Coordination): Promise<JointTally> {
  const members = control.members.map((member) => new Contact(member, means.lineTo(member)))
  const terms = await agreeTerms(control, members)
  const tally = new JointTally(terms)
  for (let number = 1; number <= control.replications; number++) {
    const replication = new JointReplication(terms, number, means.newId())
    try {
      tally.add(await replication.run())
    } catch (thrown) {
      if (!(thrown instanceof RunError)) throw thrown
      const when = `The run ended at ${replication.instant()}, in replication ${number}.`
      throw new RunError(error(`${thrown.message} ${when}`))
    }
    means.progress?.(number / control.replications)
  }
  return tally
}
