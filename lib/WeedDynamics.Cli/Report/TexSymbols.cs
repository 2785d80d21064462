namespace WeedDynamics.Cli.Report;

/// <summary>The LaTeX commands that stand for one symbol, space or accent.</summary>
internal static class TexSymbols
{
    public static readonly Dictionary<string, string> Letters = Pairs(
        "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ kappa κ "
        + "lambda λ mu μ nu ν xi ξ pi π rho ρ "
        + "sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω ell ℓ partial ∂");

    public static readonly Dictionary<string, string> Upright = Pairs(
        "Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω "
        + "infty ∞ top ⊤ % % ldots … dots … cdots ⋯ vdots ⋮");

    public static readonly Dictionary<string, string> Operators = Pairs(
        "cdot ⋅ times × div ÷ pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ "
        + "propto ∝ equiv ≡ ll ≪ gg ≫ lt < gt > in ∈ "
        + "to → rightarrow → leftarrow ← Rightarrow ⇒ iff ⟺ mid ∣ circ ∘ ast ∗ prime ′ sum ∑ prod ∏ int ∫ "
        + "{ { } } | ‖ langle ⟨ rangle ⟩ lvert | rvert |");

    public static readonly Dictionary<string, string> Accents = Pairs("hat ^ widehat ^ tilde ~ dot ˙ vec →");

    public static readonly Dictionary<string, string> Spaces =
        new(Pairs(", 0.17em : 0.22em ; 0.28em ! 0 quad 1em qquad 2em")) { [" "] = "0.3em" };

    public static readonly HashSet<string> Functions =
        ["ln", "log", "exp", "max", "min", "lim", "det", "sin", "cos", "Pr"];

    private static Dictionary<string, string> Pairs(string words) =>
        words.Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
}
