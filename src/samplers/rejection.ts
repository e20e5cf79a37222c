import { Chain } from './chain';
import type { Envelope } from './envelope';
import { GammaEnvelope } from './gamma-envelope';
import { TangentEnvelope } from './tangent-envelope';

/**
 * Above this size the gamma envelope accepts too rarely: at worst 5% at 10,000 and 3e-13 at
 * 100,000.
 */
const LARGE_SAMPLE = 1000;

/** Mulder and Klugkist's rejection sampler: the means given κ, then κ given the means. */
export class RejectionChain extends Chain {
  private readonly envelope: Envelope =
    this.size > LARGE_SAMPLE ? new TangentEnvelope(this.size) : new GammaEnvelope(this.size);

  step(): void {
    const { envelope, random } = this;
    envelope.fit(this.drawMeans() / this.size);
    for (;;) {
      const candidate = envelope.propose(random);
      this.proposed++;
      if (candidate <= 0) continue;
      const logAcceptance = envelope.logAcceptance(candidate);
      if (Number.isNaN(logAcceptance))
        throw new Error(`The rejection envelope broke down at κ = ${this.kappa}.`);
      const u = random.uniform();
      if (u < 1 + logAcceptance || u < Math.exp(logAcceptance)) {
        this.accepted++;
        this.kappa = candidate;
        return;
      }
    }
  }
}
