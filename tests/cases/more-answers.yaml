# More answers, each under the status that it must get. The rows are model-labelled, from the
# grading rules and the mathematics, not from the grader's output. The layout is that of answers.yaml:
# one entry is one call, exgen.check(reference, answer, kind=kind, symbols=symbols).
# `kind` is formula unless given. `not-correct` allows any status but correct.

# Spellings of one formula, tool by tool.
- reference: '3*exp(-2*lambda*t) - 2*exp(-3*lambda*t)'
  correct:
    - '3*%e^(-2*lambda*t)-2*%e^(-3*lambda*t)'
    - '3*%e^-(2*lambda*t)-2*%e^-(3*lambda*t);'
    - '3 Exp[-2 λ t] - 2 Exp[-3 λ t]'
    - '3 E^(-2 \[Lambda] t) - 2 E^(-3 \[Lambda] t)'
    - '3*np.exp(-2*lam*t) - 2*np.exp(-3*lam*t)'
    - '3*math.exp(-2*lambda_*t)-2*math.exp(-3*lambda_*t)'
    - '3*math.e**(-2*l*t)-2*math.e**(-3*l*t)'
    - '3.*exp(-2.*lambda.*t)-2.*exp(-3.*lambda.*t)'
    - 'R = 3*exp(-lambda*t).^2 - 2*exp(-lambda*t).^3;'
    - '=3*POWER(EXP(-lambda*t),2)-2*POWER(EXP(-lambda*t),3)'
    - '=3*POWER(EXP(-lambda*t);2)-2*POWER(EXP(-lambda*t);3)'
    - '3*pow(e,-2*lambda*t)-2*pow(e,-3*lambda*t)'
    - '3ⅇ^(-2λt)-2ⅇ^(-3λt)'
    - '3e^〖-2λt〗-2e^〖-3λt〗'
    - '3〖(e^(-λt))〗^2-2〖(e^(-λt))〗^3'
    - '3 exp⁡(-2λt)-2 exp⁡(-3λt)'
    - '３e^（-２λt）-２e^（-３λt）'
    - '3×e^(−2×λ×t)−2×e^(−3×λ×t)'
    - '3∙e^(-2∙λ∙t)-2∙e^(-3∙λ∙t)'
    - '3∗e^(-2λt)-2∗e^(-3λt)'
    - '3eˆ(-2λt)-2eˆ(-3λt)'
    - '3e^-2λt-2e^-3λt'
    - 'e^-2λt(3-2e^-λt)'
    - 'e^(-2λt)(3-2e^(-λt))'
    - '3e^-2tλ-2e^-3tλ'
    - '3e^(-2Λt)-2e^(-3Λt)'
    - '3/e^(2λt)-2/e^(3λt)'
    - '\[ R(t) = 3\,e^{-2\,\lambda\,t} - 2\,e^{-3\,\lambda\,t} \]'
    - '\boxed{3e^{-2\lambda t}-2e^{-3\lambda t}}'
    - '$$3\exp\left\{-2\lambda t\right\}-2\exp\bigl(-3\lambda t\bigr)$$'
    - '3\text{e}^{-2\lambda t}-2{\rm e}^{-3\lambda t}'
    - '3e^(-2\lambda t)-2e^{-3λt}'
    - 'R_{\text{TMR}}(t) &= 3e^{-2\lambda t} - 2e^{-3\lambda t}'
    - 'Answer: R(t)=3e^(-2λt)-2e^(-3λt)'
    - 'R(t) := 3*exp(-2*lambda*t)-2*exp(-3*lambda*t)'
    - 'R[t_] := 3 Exp[-2 λ t] - 2 Exp[-3 λ t]'
    - '3R^2-2R^3, R=e^-λt'
    - '3Rm^2-2Rm^3 where Rm = exp(-λt)'
    - 'R_TMR = 3R(t)^2-2R(t)^3 where R(t) = e^(-λt)'
    - 'p^3+3p^2q with p = e^(-λt), q = 1-p'
    - 'p^3+3p^2q where q = 1-p and p = e^(-λt)'
    - '\sum_{k=2}^3 {3 \choose k} e^{-k\lambda t}(1-e^{-\lambda t})^{3-k}'
    - 'Sum[Binomial[3,k] Exp[-k λ t] (1-Exp[-λ t])^(3-k), {k,2,3}]'
    - 'sum(binomial(3,k)*exp(-k*lambda*t)*(1-exp(-lambda*t))^(3-k),k,2,3)'
    - '∑_(i=2)^3▒〖C(3,i) e^(-iλt) (1-e^(-λt))^(3-i)〗'
    - '3e^(-2λt)+-2e^(-3λt)'
    - '3,0e^(-2λt)-2,0e^(-3λt)'
    - '3 e ^ ( - 2 λ t ) - 2 e ^ ( - 3 λ t )'
    - '3(cosh(2λt)-sinh(2λt))-2e^(-3λt)'
  incorrect:
    - '3e^(-2λt)-2e^(-3λ)'
    - '3e^(-2λ)t-2e^(-3λ)t'
    - '3e^{-2}\lambda t-2e^{-3}\lambda t'
    - '3exp(-2λ)t-2exp(-3λ)t'
    - '2e^(-3λt)-3e^(-2λt)'
    - '3e^(-3λt)-2e^(-2λt)'
    - '(3e)^(-2λt)-(2e)^(-3λt)'
    - '3e^(-(λt)^2)-2e^(-(λt)^3)'
    - '3R^2-2R^3, R=e^λt'
    - '3R^2-2R^3 where R = 1-e^(-λt)'
    - '3*2.718281828459045^(-2λt)-2*2.718281828459045^(-3λt)'
    - '3e^(-2λt)-2e^(-3λt)+e^(-10^6)'
    - '3e^(-2λt)-2e^(-3λt)+e^(-1/(λt)^2-5000)'
    - '3e^(-2λt)-2e^(-3λt)+sin(λt)*10^-200'
    - '3e^(-2λt)-2e^(-3λt)+abs(λt-1000)+λt-1000'
    - '3e^(-2λt)-2e^(-3λt) = 1 - 3(λt)^2'
    - '3e^(-2λt)-2e^(-3λt) ≈ 1 - 3(λt)^2'
  not-correct:
    - 'not 3e^(-2λt)-2e^(-3λt)'
    - 'R(t) ≠ 3e^(-2λt)-2e^(-3λt)'
    - 'R(t) != 3e^(-2λt)-2e^(-3λt)'
    - 'R(t) <= 3e^(-2λt)-2e^(-3λt)'
    - 'R(t) > 3e^(-2λt)-2e^(-3λt)'
    - '3e^(-2λt)±2e^(-3λt)'
    - 'e^(-λt), 3e^(-2λt)-2e^(-3λt)'
    - '3e^(-2λt)-2e^(-3λt); e^(-λt)'
    - '3e^(-2λt)-2e^(-3λt) (or e^(-λt))'
    - 'R = e^(-λt) or R = 3e^(-2λt)-2e^(-3λt)'
    - 'R = e^(-λt) \text{ or } R = 3e^(-2λt)-2e^(-3λt)'
    - '3e^(-2λt)-2e^(-3λt) + x - x'
    - '3e^(-2λt)-2e^(-3λt) + ...'
    - '3e^(-2λt)-2e^(-3λt) where λ = 2λ'
    - '3e^(-2λt)-2e^(-3λt) \text{ + 1}'
    - '1, where t = 0'
    - '(3e^(-2λt)-2e^(-3λt))'''
    - '(3e^(-2λt)-2e^(-3λt)) %'
  review:
    - '3e-2λt-2e-3λt'
    - '3e−2λt − 2e−3λt'
  unreadable:
    - '3e^(-2λt)-2e^(-3λt))'
    - '3e^-2e^'
    - '3R^2-2R^3'
    - '3e^(-2μt)-2e^(-3μt)'
    - '\int_t^\infty 6\lambda(e^{-2\lambda x}-e^{-3\lambda x})dx'
    - 'I don''t know'
    - '???'
    - 'R(t) ='
  blank:
    - '–'
    - '−'

- reference: '5/(6*lambda)'
  symbols: [t]
  correct:
    - '5/6λ'
    - '5/6/λ'
    - '(5/6)/λ'
    - '5/6*1/λ'
    - '1/2λ+1/3λ'
    - '3/2λ-2/3λ'
    - '⅚/λ'
    - '5⁄(6λ)'
    - '5 λ^-1/6'
    - '(6λ/5)^-1'
    - '1/(1,2λ)'
    - '1/1.2λ'
    - '{5 \over 6\lambda}'
    - '\tfrac{5}{6}\lambda^{-1}'
    - '\frac56\frac1λ'
    - '\nicefrac{5}{6\lambda}'
    - '\cfrac{1}{\frac{6\lambda}{5}}'
    - '5/(6λ) hours'
    - '5/(6λ) [h]'
    - '\frac{5}{6\lambda}\,\text{h}'
    - 'E[T] = 5/(6λ)'
    - 'MTTF=\int_0^\infty R(t)dt=\frac{5}{6\lambda}'
    - 'MTTF = 5/(6λ) = 8333 h'
    - '5/6 λ'
    - '5/(6)(λ)'
    - 'The answer is 5/(6λ)'
  incorrect:
    - '5/6*λ'
    - '5/6·λ'
    - '\frac{5}{6}\lambda'
    - '\frac56λ'
    - '(5/6)λ'
    - '0.833/λ'
    - '0.83333333333333333333333333333333/λ'
    - '5/(6λ) ≈ 0.83/λ'
    - '1/(2λ+3λ)'
    - '5/6'
    - '5/(6λ)t'
    - '⅚λ'
  not-correct:
    - '5/(6λ) = 1/λ = 8333'
    - '5//(6λ)'
    - '5%(6λ)'

- reference: 'mu/(lambda + mu) + lambda/(lambda + mu)*exp(-(lambda + mu)*t)'
  correct:
    - '(μ+λe^-(λ+μ)t)/(λ+μ)'
    - '1-λ(1-e^-t(λ+μ))/(λ+μ)'
    - '(my+lam*exp(-(lam+my)*t))/(lam+my)'
    - '(u+le^(-lt-ut))/(l+u)'
    - 'A+(1-A)e^(-st), where A = μ/s, s = λ+μ'
    - '\frac\mu{\lambda+\mu}+\frac\lambda{\lambda+\mu}e^{-(\lambda+\mu)t}'
    - '(λ+μ)⁻¹(μ+λe^(-λt)e^(-μt))'
    - 'P_0(t) = (𝜇+𝜆𝑒^(−(𝜆+𝜇)𝑡))/(𝜆+𝜇)'
    - '(\[Mu]+\[Lambda] E^(-t (\[Lambda]+\[Mu])))/(\[Lambda]+\[Mu])'
  review:
    - 'μ/(λ+μ)+λ/(λ+μ)e^(-(λ+μ)t)'
  incorrect:
    - 'μ/λ+μ + λ/λ+μ*e^(-(λ+μ)t)'
    - '(μ+λe^(-λ+μ)t)/(λ+μ)'
    - '(μ+λe^(-λ+μt))/(λ+μ)'
    - '(μ+λe^-λ+μt)/(λ+μ)'
    - 'μ/(λ+μ)'
    - '(μ+λ)e^(-(λ+μ)t)/(λ+μ)'
    - '(μ+λe^(-(λ-μ)t))/(λ+μ)'
    - '(λ+μe^(-(λ+μ)t))/(λ+μ)'

- reference: '(1 + c*lambda*t)*exp(-lambda*t)'
  correct:
    - 'e^-λt+cλte^-λt'
    - 'e^-λt(1+cλt)'
    - 'e^-λt*(1+cλt)'
    - 'exp(-lt)+cltexp(-lt)'
    - '(1+clambdat)exp(-lambdat)'
    - '(1+Cλt)/e^λt'
    - 'e^-λt + e^-λt*c*λ*t'
    - 'e^{-\lambda t}\left[1+c\lambda t\right]'
  incorrect:
    - '(1+λt)e^-λt'
    - '1+cλte^-λt'
    - '(1+cλt)e^-cλt'
    - 'c(1+λt)e^-λt'

- reference: 'c*exp(-lambda*t)'
  correct:
    - 'ce^-λt'
    - 'e^-λt*c'
    - 'e^(-λt)c'
    - 'cexp(-λt)'
  review:
    - 'e^-λtc'
    - 'ce-λt'
  incorrect:
    - 'e^-cλt'
    - 'e^(-λtc)'

- reference: '(lambda_2*exp(-lambda_1*t) - lambda_1*exp(-lambda_2*t))/(lambda_2 - lambda_1)'
  correct:
    - '(λ1e^-λ2t-λ2e^-λ1t)/(λ1-λ2)'
    - '(l2*exp(-l1*t)-l1*exp(-l2*t))/(l2-l1)'
    - 'e^(-λ₁t)+λ₁/(λ₂-λ₁)*(e^(-λ₁t)-e^(-λ₂t))'
    - '\frac{\lambda_2e^{-\lambda_1t}-\lambda_1e^{-\lambda_2t}}{\lambda_2-\lambda_1}'
    - '(lam_2 exp(-lam_1 t)-lam_1 exp(-lam_2 t))/(lam_2-lam_1)'
    - '(Subscript[λ,2] Exp[-Subscript[λ,1] t]-Subscript[λ,1] Exp[-Subscript[λ,2] t])/(Subscript[λ,2]-Subscript[λ,1])'
    - '(lambda[2]*exp(-lambda[1]*t)-lambda[1]*exp(-lambda[2]*t))/(lambda[2]-lambda[1])'
  incorrect:
    - '(λ2e^-λ1t-λ1e^-λ2t)/abs(λ2-λ1)'
    - '(λ1e^-λ1t-λ2e^-λ2t)/(λ1-λ2)'
    - '(λ2e^-λ1t-λ1e^-λ2t)/(λ1-λ2)'
  unreadable:
    - '(λ3e^-λ1t-λ1e^-λ3t)/(λ3-λ1)'

# Discrete time.
- reference: '2*(1 - p)^k - (1 - p)^(2*k)'
  correct:
    - '1-(1-(1-p)^k)^2'
    - '2(1-p)ᵏ-(1-p)²ᵏ'
    - '(1-p)^k(2-(1-p)^k)'
    - '2(1-p)^k-(1-2p+p^2)^k'
    - '2q^k-q^(2k), q=1-p'
    - 'R(k) = 2(1-p)^{k}-(1-p)^{2k}'
    - '2e^(k ln(1-p))-e^(2k ln(1-p))'
    - '2(1-p)^k-(p-1)^(2k)'
    - 'R[k] = 2*(1-p)**k-((1-p)**2)**k'
  incorrect:
    - '2(1-p)^k-(1-p)^2k'
    - '2(1-p)^k-(1-p)^k^2'
    - '(2-2p)^k-(1-p)^(2k)'
    - '2(1-p)^k-(1-p^2)^k'
    - '2e^(-pk)-e^(-2pk)'
    - '2(p-1)^k-(p-1)^(2k)'
    - '2(1-p)^(k-1)-(1-p)^(2k-2)'
    - '2(1-p)^k-(1-p)^(2k)+binomial(k,50)'
    - '2(1-p)^k-(1-p)^(2k)+0^k'
    - '2(1-p)^k-(1-p)^(2k)+k(k-1)(k-2)(k-3)(k-4)(k-5)(k-6)(k-7)(k-8)(k-9)(k-10)(k-11)(k-12)'

- reference: 'q/(p + q) + p/(p + q)*(1 - p - q)^k'
  correct:
    - '(q+p(1-(p+q))^k)/(p+q)'
    - '1-p(1-(1-p-q)^k)/(p+q)'
    - '(q+p(-1)^k(p+q-1)^k)/(p+q)'
  incorrect:
    - '(q+p|1-p-q|^k)/(p+q)'
    - '(q+p(p+q-1)^k)/(p+q)'
    - '(q+p(1-p)^k(1-q)^k)/(p+q)'
    - '(q+p((1-p-q)^2)^(k/2))/(p+q)'

- reference: '(1 - p)^k + k*p*(1 - p)^(k - 1)'
  correct:
    - '(1-p)^(k-1)(1+(k-1)p)'
    - '(1-p)^k(1+kp/(1-p))'
    - '\sum_{i=0}^{1}\binom{k}{i}p^i(1-p)^{k-i}'
    - '(1-p)^k+nchoosek(k,1)*p*(1-p)^(k-1)'
  incorrect:
    - '(1-p)^k+kp(1-p)^k-1'
    - '(1-p)^k(1+kp)'
    - '(1-p)^k+kp(1-p)^k'

# Weibull, and symbols that look like built-in names.
- reference: 'exp(-(t/eta)^beta)'
  correct:
    - 'e^(-(t/η)^β)'
    - 'e^-(t/η)^β'
    - 'exp(-t^beta/eta^beta)'
    - '\exp\left[-\left(\frac{t}{\eta}\right)^\beta\right]'
    - '1/exp((t/eta)**beta)'
    - 'e^(-(η/t)^-β)'
    - 'exp(-exp(β ln t - β ln η))'
    - 'e^(-(t/η)ᵝ)'
  incorrect:
    - 'exp(-t/η)^β'
    - 'exp((-t/η)*β)'
    - 'exp(-t^β/η)'
    - 'exp(-t/η^β)'
    - 'exp(-(t/η)^(1/β))'
    - 'exp(-(t/η)^(β-1))'
  not-correct:
    - 'exp((-t/η)^β)'

- reference: 'beta*lambda^beta*t^(beta - 1)'
  correct:
    - 'βλ(λt)^(β-1)'
    - 'β(λt)^β/t'
    - 'h(t) = \beta\lambda^\beta t^{\beta-1}'
    - 'βλ^βt^(β-1)'
    - 'betalambda(lambdat)^(beta-1)'
  incorrect:
    - 'βλt^(β-1)'
    - 'βλ^βt^β-1'
    - 'β(λt)^(β-1)'

- reference: 'gamma*(1 - beta) + beta*E/I'
  correct:
    - 'γ(1-β)+βE/I'
    - 'gamma(1-beta)+beta E/I'
    - '(γI-βγI+βE)/I'
    - '\gamma-\beta\gamma+\frac{\beta E}{I}'
    - 'γ(1-β)+βEI^-1'
  incorrect:
    - 'γ(1-β)+β*exp(1)/I'
    - 'γ(1-β)-βEI'
    - 'β(1-γ)+γE/I'

- reference: 'N*S*(1 - Q) + E^2'
  correct:
    - 'NS(1-Q)+E²'
    - 'N(S(1-Q))+EE'
    - 'S(N)-SNQ+E^2'
    - 'ns(1-q)+E^2'
  incorrect:
    - 'NS(1-Q)+exp(2)'
    - 'NS-Q+E^2'
    - 'NS(1-Q)+2E'

- reference: '1 - (1 - p_1)*(1 - p_2)*(1 - p_3)'
  correct:
    - '1-\prod_{i=1}^{3}(1-p_i)'
    - '1-∏_(i=1)^3 (1-p_i)'
    - 'p1+p2+p3-p1p2-p1p3-p2p3+p1p2p3'
    - 'p₁+(1-p₁)p₂+(1-p₁)(1-p₂)p₃'
    - '1-q1q2q3 where q1=1-p1, q2=1-p2, q3=1-p3'
    - '1-(1-P1)(1-P2)(1-P3)'
    - '1-\prod\limits_{j=1}^3\left(1-p_{j}\right)'
  incorrect:
    - '\sum_{i=1}^3 p_i'
    - '1-\prod_{i=1}^{2}(1-p_i)'
    - '1-(1-p1)^3'
    - '1-p1p2p3'
  unreadable:
    - '1-\prod_{i=1}^{4}(1-p_i)'
    - '1-(1-p)^3'
  not-correct:
    - '1-\prod_{i=1}^{3}1-p_i'

- reference: 'p_i*(1 - p_j)'
  correct:
    - 'p_i-p_ip_j'
    - 'pᵢ(1-pⱼ)'
    - 'p_{i}(1-p_{j})'
    - 'pi(1-pj)'
  incorrect:
    - 'π(1-p_j)'
    - '\pi(1-p_j)'
    - 'p_j(1-p_i)'

- reference: 'R_1*R_12 + R_2'
  correct:
    - 'R1R12+R2'
    - 'R₁R₁₂+R₂'
    - 'R_1R_{12}+R_2'
  incorrect:
    - 'R1R1*2+R2'
    - 'R1^2*2+R2'
    - 'R1R1R2+R2'

- reference: 'r*R^2'
  correct:
    - 'R^2r'
    - 'rRR'
  incorrect:
    - 'R^3'
    - 'Rr^2'
    - 'r^3'

- reference: 'lambda*T/2 + l*u'
  symbols: [mu]
  correct:
    - 'λT/2+lu'
    - '0.5λT+ul'
  incorrect:
    - 'λT/2+λμ'
    - 'lT/2+lu'

- reference: 'h*s/d'
  correct:
    - 'hs/d'
    - 's/d*h'
    - '(s/d) h'
    - 'h/d*s'
  incorrect:
    - 'hs/d h'
    - '(hs/d) h'
    - '(hs/d) s'
    - 's/d'

- reference: 'lambda_A/(lambda_A + lambda_B)'
  correct:
    - 'λA/(λA+λB)'
    - 'λa/(λa+λb)'
    - '\frac{\lambda_{\text{A}}}{\lambda_\mathrm{A}+\lambda_B}'
    - '1/(1+lambdaB/lambdaA)'
  incorrect:
    - 'λB/(λA+λB)'
    - 'λA/λA+λB'

- reference: 'MTTF/(MTTF + MTTR)'
  correct:
    - '1/(1+MTTR/MTTF)'
    - 'A = mttf/(mttf+mttr)'
    - '\frac{\mathrm{MTTF}}{\text{MTTF}+\mathit{MTTR}}'
  incorrect:
    - 'MTTR/(MTTF+MTTR)'
    - '1-MTTR/MTTF'

- reference: '(3*lambda + mu)/(2*lambda^2)'
  correct:
    - '(3λ+μ)/2λ²'
    - '3/2λ+μ/2λ^2'
    - '(3λ+μ)/2/λ/λ'
    - '(3λ+μ)/(2λ)(λ)'
    - '1,5/λ+0,5μ/λ²'
  incorrect:
    - '(3λ+μ)/2*λ^2'
    - '3λ+μ/2λ^2'
    - '(3λ+μ)/(2λ)^2'
    - 'μ/(2λ^2)'
  not-correct:
    - '(3λ+μ)/(2λ2)'

- reference: 'exp(-0.002*t)*(1 + 0.002*t)'
  correct:
    - 'e^(-0,002t)(1+0,002t)'
    - '(1+t/500)e^(-t/500)'
    - '(1+2e-3t)exp(-2e-3t)'
    - '(1+2E-3*t)*EXP(-2E-3*t)'
    - '(1+2·10⁻³t)e^(-2·10⁻³t)'
    - '(1+0{,}002t)e^{-0{,}002t}'
    - '(1+.002t)e^-.002t'
    - '(1+2*^-3 t) Exp[-2*^-3 t]'
    - '(1+2x10^-3t)e^(-2x10^-3t)'
  incorrect:
    - '(1+0.002t)0.998^t'
    - '(1+0.02t)e^(-0.02t)'
    - '(1+0.002t)e^(-0.0020000000000000000001t)'

# Loose grouping with no units to help.
- reference: 'a/(b*c)'
  correct:
    - 'a/b/c'
    - 'a/(bc)'
    - 'a÷b÷c'
    - 'ab^-1c^-1'
  review:
    - 'a/bc'
    - 'a/(b)(c)'
    - 'a/b(c)'
    - 'a/b c'
  incorrect:
    - 'a/b*c'
    - '\frac abc'
    - 'ac/b'

- reference: 'exp(2*x)'
  correct:
    - 'e^(2x)'
    - '(e^x)^2'
    - 'e^xe^x'
    - '\exp 2x'
  review:
    - 'e^2x'
  incorrect:
    - 'e^(2)x'
    - 'e^{x^2}'
    - 'e^x^2'
    - '2e^x'

- reference: 'x*exp(2)'
  correct:
    - 'xe^2'
    - 'e^(2)x'
  review:
    - 'e^2x'

- reference: '2^(3*n)'
  correct:
    - '8^n'
    - '(2^n)^3'
    - '2^n4^n'
  incorrect:
    - '2^3n'
    - '2^3^n'
    - '6^n'

- reference: '-x^2'
  correct:
    - '-(x^2)'
    - '-x²'
    - '-xx'
    - '0-x**2'
  incorrect:
    - '(-x)^2'
    - '--x^2'

- reference: 'x/2'
  correct:
    - '½x'
    - '.5x'
    - '0,5x'
    - 'x2^-1'
    - '\frac12x'
  review:
    - '1/2x'
  incorrect:
    - '2x'
    - 'x^(1/2)'

# General algebra: roots.
- reference: 'sqrt(2) + sqrt(3)'
  correct:
    - 'sqrt(5+2sqrt(6))'
    - '√2+√3'
    - '1/(√3-√2)'
    - '\sqrt{5+\sqrt{24}}'
    - '2^.5+3^.5'
    - '\sqrt2+\sqrt3'
  incorrect:
    - 'sqrt(5)'
    - '3.1462643699419723'
    - 'pi'
    - 'sqrt(5-2sqrt(6))'
    - 'sqrt(5+2sqrt(6)+10^-100)'
    - 'sqrt(5+2sqrt(6)+10^-900)'

- reference: 'x'
  correct:
    - 'cbrt(x^3)'
    - '∛(x³)'
    - 'ln(e^x)'
    - 'x(sin(x)^2+cos(x)^2)'
    - 'x*(cbrt(2+sqrt(5))+cbrt(2-sqrt(5)))'
    - 'tan(atan(x))'
    - 'asinh(sinh(x))'
    - '(x^2+x)/(x+1)'
  incorrect:
    - 'atan(tan(x))'
    - 'asin(sin(x))'
    - 'acos(cos(x))'
    - 'abs(x-1)+1'
    - 'abs(x+10^6)-10^6+10^-50'
    - '10^6-abs(10^6-x)'
    - '10^30-sqrt((10^30-x)^2)'
    - 'abs(x-10^-12)+10^-12'
    - 'x*tanh(10^6*x^2)'
    - '1000atan(tan(x/1000))'
    - '10^12*asin(sin(x/10^12))'
    - 'x+abs((x-7)(x-7.001))-(x-7)(x-7.001)'
    - 'x+abs(e^x-10^40)+e^x-10^40'
    - 'x*exp(pi*sqrt(163))/262537412640768744'
    - 'x+sin(10^-500)'
    - 'x*cos(10^-300)'
    - 'sqrt(x^2+10^-400)'
  not-correct:
    - 'x+abs(sin(x)+0.99999)-sin(x)-0.99999'
    - 'x+exp(-exp(exp(x^2+3)))'
    - 'x+sqrt(-1-x^2)-sqrt(-1-x^2)'
    - 'x+0*ln(0)'
    - 'x+0*sqrt(-(x-1)^2)'
    - 'x+0*tan(pi/2)'
    - 'x+0/(sin(x)^2+cos(x)^2-1)'
    - 'x+0*(-1)!'
    - 'x+0*asin(2)'
    - 'x*(sqrt(2)^2-2)/(sqrt(2)^2-2)'
    - 'x+0*ln(-exp(x))'
    - 'x*(ln(6)-ln(2)-ln(3))/(ln(6)-ln(2)-ln(3))'
    - 'x+1/∞'

- reference: 'sqrt(x^2 + 1) - x'
  correct:
    - '1/(sqrt(x^2+1)+x)'
    - 'exp(-asinh(x))'
    - '√(x²+1)−x'
    - '(x^2+1)^0.5-x'
    - 'Sqrt[x^2+1]-x'
  incorrect:
    - '1'
    - 'sqrt(x^2+1-x)'
    - '1/(sqrt(x^2+1)-x)'
    - '√x^2+1-x'

- reference: 'sqrt(x + 2*sqrt(x - 1))'
  correct:
    - '1+sqrt(x-1)'
  incorrect:
    - 'abs(1-sqrt(x-1))'
    - 'sqrt(x)+sqrt(2)(x-1)^(1/4)'

- reference: 'sqrt(x - 2*sqrt(x - 1))'
  correct:
    - 'abs(1-sqrt(x-1))'
  incorrect:
    - 'sqrt(x-1)-1'
    - '1-sqrt(x-1)'

- reference: 'sqrt(x - 1000)'
  correct:
    - '(x-1000)^(1/2)'
    - 'sqrt(4x-4000)/2'
  not-correct:
    - 'sqrt(1000-x)'
    - 'sqrt(x)-sqrt(1000)'

- reference: 'sqrt((x - 3)*(x - 5))'
  correct:
    - 'sqrt(x^2-8x+15)'
    - 'sqrt(x-3)sqrt(x-5)'
    - 'sqrt((x-4)^2-1)'
  incorrect:
    - 'x-4'
    - '(x-3)sqrt((x-5)/(x-3))'

- reference: 'x^(2/3)'
  correct:
    - '\sqrt[3]{x^2}'
    - 'cbrt(x)^2'
    - 'x/x^(1/3)'
    - 'nthroot(x^2,3)'
  incorrect:
    - 'x^2/3'
    - 'x^(3/2)'
    - 'x^0.6667'

- reference: '(-b + sqrt(b^2 - 4*a*d))/(2*a)'
  correct:
    - '-2d/(b+sqrt(b^2-4ad))'
    - '\frac{\sqrt{b^2-4ad}-b}{2a}'
  incorrect:
    - '(-b-sqrt(b^2-4ad))/(2a)'
    - '-b+sqrt(b^2-4ad)/(2a)'
    - '(-b+sqrt(b^2-4ad))/2*a'
  not-correct:
    - '\frac{-b\pm\sqrt{b^2-4ad}}{2a}'

# Logarithms and powers.
- reference: 'log(x)/log(2)'
  correct:
    - '\log_2 x'
    - 'log_2(x)'
    - 'log2(x)'
    - 'log₂(x)'
    - '\log_{2}{x}'
    - 'log10(x)/log10(2)'
    - '2\log_4(x)'
    - 'ln x/ln 2'
    - 'Log[2,x]'
    - 'math.log(x,2)'
  incorrect:
    - 'ln(x/2)'
    - 'ln(x)-ln(2)'
    - 'log(2x)'
    - 'log10(x)'
    - '1.442695ln(x)'
    - 'ln(2)/ln(x)'

- reference: 'log(x)^2'
  correct:
    - 'ln^2(x)'
    - '\ln^2 x'
    - 'ln(1/x)^2'
    - 'ln²x'
  incorrect:
    - 'ln(x^2)'
    - '2ln(x)'
    - 'ln(ln(x))'
    - '\ln x^2'

- reference: 'log((1 + x)/(1 - x))/2'
  correct:
    - 'atanh(x)'
    - 'artanh(x)'
    - 'ln(sqrt(1+x))-ln(sqrt(1-x))'
    - '\tanh^{-1}(x)'
    - '\operatorname{arctanh} x'
  incorrect:
    - 'atan(x)'
    - 'x+x^3/3+x^5/5'
    - 'ln(1+x)/ln(1-x)/2'

- reference: 'log(2)/lambda'
  correct:
    - 'ln2/λ'
    - '-ln(0,5)/λ'
    - 'ln 2/λ'
    - '\frac{\ln2}{\lambda}'
    - 'ln(4)/2λ'
  incorrect:
    - '0.693/λ'
    - 'ln(2/λ)'
    - 'log10(2)/λ'
    - '0.6931471805599453094172321214581765680755/λ'

- reference: 'x^log(y)'
  correct:
    - 'y^ln(x)'
    - 'exp(ln(x)ln(y))'
  incorrect:
    - 'xy'
    - 'ln(y^x)'
    - 'x^y'

- reference: 'a^(x + y)'
  correct:
    - 'a^x a^y'
    - 'a^x/a^-y'
    - 'e^((x+y)ln a)'
  incorrect:
    - 'a^x+a^y'
    - 'a^x+y'
    - '(a^x)^y'

- reference: 'x^(y^z)'
  correct:
    - 'x^y^z'
    - 'x**y**z'
    - 'x^{y^z}'
  incorrect:
    - '(x^y)^z'
    - 'x^(yz)'

# Trigonometry.
- reference: 'sin(2*x)'
  correct:
    - '2sin(x)cos(x)'
    - '2sinxcosx'
    - '2 sin x cos x'
    - '\sin 2x'
    - '2tan(x)/(1+tan(x)^2)'
    - 'cos(2x-π/2)'
    - '(sin x+cos x)^2-1'
    - 'Sin[2 x]'
    - '2\sin x\cdot\cos x'
    - '1/csc(2x)'
    - 'sin(2x+2*%pi)'
    - '=SIN(2*x+2*PI())'
  incorrect:
    - '2sin(x)'
    - 'sin(x)^2'
    - 'sin(2)x'
    - 'sqrt(1-cos(2x)^2)'
    - 'sin(2x+6.283185307179586)'
    - 'sin(2x+360)'
    - '2sin(x)sqrt(1-sin(x)^2)'
    - 'sinh(2x)'

- reference: 'sin(x)^2'
  correct:
    - 'sin²x'
    - 'sin^2(x)'
    - '(1-cos 2x)/2'
    - '1-\cos^2 x'
    - '1/(1+cot(x)^2)'
    - 'tan²(x)/sec²(x)'
  incorrect:
    - 'sin(x^2)'
    - 'sin(sin(x))'
    - '(1+cos(2x))/2'
    - '\sin x^2'
    - 'sin(x)abs(sin(x))'

- reference: 'tan(x/2)'
  correct:
    - 'sin(x)/(1+cos(x))'
    - '(1-cos x)/sin x'
    - 'csc(x)-cot(x)'
  incorrect:
    - 'sqrt((1-cos(x))/(1+cos(x)))'
    - 'tan(x)/2'

- reference: 'asin(x)'
  correct:
    - 'arcsin x'
    - 'sin^-1(x)'
    - 'sin⁻¹(x)'
    - 'π/2-acos(x)'
    - 'atan(x/sqrt(1-x^2))'
    - 'ArcSin[x]'
  incorrect:
    - '1/sin(x)'
    - '(sin(x))^-1'
    - 'acos(x)'

- reference: 'atan(x) + atan(y)'
  correct:
    - 'arctan(y)+arctan(x)'
  incorrect:
    - 'atan((x+y)/(1-xy))'
    - 'atan(x+y)'

- reference: 'pi/4'
  correct:
    - 'atan(1)'
    - '4atan(1/5)-atan(1/239)'
    - 'acos(1/√2)'
    - '(1/2)!^2'
  incorrect:
    - '0.7853981633974483'
    - '355/452'
    - '45'

- reference: 'cos(pi/5)'
  correct:
    - '(1+√5)/4'
    - 'sin(3π/10)'
  incorrect:
    - '(√5-1)/4'
    - 'cos(36)'

- reference: 'tanh(x)'
  correct:
    - '(e^(2x)-1)/(e^(2x)+1)'
    - 'sinh x/cosh x'
    - '2/(1+exp(-2x))-1'
  incorrect:
    - 'tan(x)'
    - 'coth(x)'
    - '(e^x-1)/(e^x+1)'

# Counts: factorials, binomials and sums.
- reference: 'binomial(n, 2)'
  correct:
    - 'n(n-1)/2'
    - 'n!/(2!(n-2)!)'
    - '\binom n2'
    - 'COMBIN(n;2)'
    - 'math.comb(n,2)'
    - 'nC2'
    - 'C(n,2)'
    - '\dbinom{n}{n-2}'
    - '\sum_{i=0}^{n-1} i'
    - 'binomial(n+1,2)-n'
  incorrect:
    - 'n(n+1)/2'
    - 'n/2'
    - 'n!/2!'
    - 'n(n-1)'
    - 'binomial(2,n)'
    - '\sum_{i=1}^{n} i'

- reference: 'binomial(n, k)'
  correct:
    - 'n!/(k!(n-k)!)'
    - 'binomial(n,n-k)'
    - 'n!/k!/(n-k)!'
    - 'FACT(n)/(FACT(k)*FACT(n-k))'
    - 'binomial(n+1,k+1)-binomial(n,k+1)'
  incorrect:
    - 'n!/(n-k)!'
    - 'n!/k!*(n-k)!'
    - 'binomial(k,n)'
    - 'n!/(k!(n!-k!))'
  review:
    - 'n!/k!(n-k)!'

- reference: 'factorial(2*n)'
  correct:
    - '(2n)!'
    - 'binomial(2n,n)n!^2'
    - '\prod_{i=1}^{2n} i'
    - 'Gamma(2n+1)'
  incorrect:
    - '2n!'
    - 'n!^2'
    - '2^n n!'
  not-correct:
    - '(2n)!!'

- reference: '(-1)^n'
  correct:
    - 'cos(nπ)'
    - '(-1)^(n+2)'
    - '(-1)^(n^2)'
    - '(-1)^-n'
  incorrect:
    - '-1^n'
    - '(-1)^(2n)'
    - '(-1)^(n(n+1)/2)'
    - '(-1)^n+sin(nπ/2)'
    - '(-1)^n*cos(2π*binomial(n,40)/3)'

- reference: '2^n'
  correct:
    - '\sum_{i=0}^{n}\binom{n}{i}'
    - '4^(n/2)'
    - '2^(n+1)-2^n'
    - '1+\sum_{i=0}^{n-1}2^i'
  incorrect:
    - '\sum_{i=0}^{4}\binom{n}{i}'
    - '\sum_{i=0}^{30}\binom{n}{i}'
    - '\sum_{i=0}^{100}\binom{n}{i}'
    - 'n^2'
    - '2^n+abs(n-500)+n-500'
    - '2^n+binomial(17,n)binomial(n,17)'
    - '2^n+0^abs(n-23)'

- reference: '(1 - p^(n + 1))/(1 - p)'
  correct:
    - '\sum_{i=0}^{n}p^i'
    - '(p^(n+1)-1)/(p-1)'
    - '(1-p p^n)/abs(p-1)'
  incorrect:
    - '\sum_{i=1}^{n}p^i'
    - '1/(1-p)'
    - '(1-p^n+1)/(1-p)'

# Absolute values and domains.
- reference: 'abs(x - y)'
  correct:
    - '|y-x|'
    - '\left|x-y\right|'
    - '\lvert x-y\rvert'
    - 'sqrt(x^2-2xy+y^2)'
    - 'Abs[x-y]'
    - '||x-y||'
    - '|2x-2y|/2'
  incorrect:
    - 'x-y'
    - '|x|-|y|'
    - '|x+y|'
    - 'sqrt(x^2+y^2)'

- reference: '1 - p'
  correct:
    - '|p-1|'
    - 'sqrt((p-1)^2)'
    - '(1-p^2)/(1+p)'
  incorrect:
    - '|0.999999-p|+0.000001'
    - '1-|p-0.000001|-0.000001'
    - 'p-1'

- reference: 'lambda*t'
  correct:
    - 'sqrt(λ²t²)'
    - '|λ||t|'
    - '-ln(e^-λt)'
  incorrect:
    - '1-e^-λt'
    - 'sin(λt)'
    - 'λt+|λ-10^-9|-λ+10^-9'
    - 'λt+|t-87600|+t-87600'

- reference: '(x - a)^6000'
  correct:
    - '(a-x)^6000'
  incorrect:
    - '(x-a)^5999'
    - '(x+a)^6000'

- reference: 'x^3 - y^3'
  correct:
    - '(x-y)(x²+xy+y²)'
    - '(x-y)^3+3xy(x-y)'
    - 'xxx-yyy'
  incorrect:
    - '(x-y)^3'
    - '(x-y)(x²-xy+y²)'
    - 'x^3-y^3+2^61-1'
    - 'x^3-y^3+(2^127-1)x'

- reference: '0'
  symbols: [x]
  correct:
    - 'x-x'
    - 'sin(π)'
    - 'sin(x)^2+cos(x)^2-1'
    - 'ln(1)'
    - '0.0'
  incorrect:
    - 'e^(-10^5)'
    - '10^-999'
    - '1/1000!'
    - '1-tanh(1000)'
    - '1-tanh(x^2+10^5)'
    - 'sqrt(10^600+1)-10^300'
  not-correct:
    - 'sin(x)^2+cos(x)^2-1+e^(-10^4)'

# Numbers.
- reference: '1234.5678'
  kind: number
  correct:
    - '1234.5678'
    - '1235'
    - '1230'
    - '1240'
    - '1.2e3'
    - '1,234.57'
    - '1.234,57'
    - '1 234,57'
    - '1''234.57'
    - '1,235'
    - '1\,234.6'
    - '1{,}234.6'
    - '1.23E+03'
    - '1.23ᴇ3'
    - '1,23·10³'
    - '≈1235'
    - '~1235'
    - 'about 1235'
    - '2469/2'
    - 'N = 1234.6.'
    - '1_234.6'
    - '+1234.6'
  incorrect:
    - '1241'
    - '1228'
    - '1e3'
    - '1.3e3'
    - '1.20e3'
    - '1200.0'
    - '-1234.6'
    - '123.46'
    - '1234.6%'
    - '12,35'
    - '1235 = 1300'
    - '1199+1'
    - '2400/2'
  not-correct:
    - '1235 or 1300'
    - '1300, 1235'
    - '1000-1500'
    - '<1235'
    - '1.2.35'
    - '5 247'
    - '1235i'

- reference: '0.1049'
  kind: number
  correct:
    - '0.10'
    - '0.105'
    - '10%'
    - '1.0e-1'
    - '0,105'
  incorrect:
    - '0.1'
    - '0.100'
    - '0.11'
    - '1/10'
    - '10.0%'
    - '0.104'
    - '1e-1'

- reference: '-2.5'
  kind: number
  correct:
    - '−2,5'
    - '-5/2'
    - '-2½'
    - '–2.50'
    - '-\frac52'
    - '-2.51'
  incorrect:
    - '2.5'
    - '-2'
    - '-3'
    - '-2.52'

- reference: '0'
  kind: number
  correct:
    - '0'
    - '0,0'
    - '-0'
    - '1-1'
    - 'sin(pi)'
  incorrect:
    - '1e-300'
    - '0.001'

- reference: '9.96'
  kind: number
  correct:
    - '10'
    - '10.0'
    - '9.96'
  incorrect:
    - '9.9'
    - '10.1'

- reference: '0.99942'
  kind: probability
  correct:
    - '0.9994'
    - '99.94%'
    - '99,942 %'
    - '1-5.8e-4'
    - '0.999422'
    - '99.94\%'
    - 'A = 0.9994 = 99.94 %'
    - '99.94 percent'
    - '9.994e-1'
  incorrect:
    - '0.999'
    - '99.9%'
    - '1.00'
    - '0.99940'
    - '0.9995'
    - '0.99943'
    - '5.8e-4'
    - '99.94'
    - '9.99e-1'
    - '0,999'
    - '1-1e-3'
    - '0.9994%'
    - '0.99942 ≈ 1'

- reference: '0.999'
  kind: probability
  correct:
    - '0.999'
    - '99.9%'
    - '0.9990'
    - '1-1e-3'
  incorrect:
    - '1'
    - '0.99'
    - '0.9999'
    - '0.998'

- reference: '0.9904'
  kind: probability
  correct:
    - '0.9904'
    - '99.04%'
  incorrect:
    - '0.99'
    - '99%'
    - '0.991'

- reference: '3.47e-7'
  kind: probability
  correct:
    - '3.5e-7'
    - '3,47E-07'
    - '0.00000035'
    - '0.000 000 347'
    - '3.47×10⁻⁷'
    - '3.5*10^-7'
    - '3.5\cdot10^{-7}'
    - '3.47*^-7'
    - '3.47e-5 %'
    - '3.47 X 10^(-7)'
    - '3.5*10**-7'
    - '1-exp(-3.47e-7)'
    - '3.47e−7'
  incorrect:
    - '3e-7'
    - '3.4e-7'
    - '3.50e-7'
    - '0.000000'
    - '3.47e7'
    - '3.47^-7'
    - '3.47e-7%'
    - '0.0000003'
  review:
    - '3.47e^-7'
    - '3.47*e^(-7)'
    - '3.47×10-7'

- reference: '43800'
  kind: duration
  correct:
    - '5 years'
    - '5 yr'
    - '5y'
    - '1825 days'
    - '1825 d'
    - '43 800 h'
    - '43,800 hours'
    - '4.4e4'
    - '2628000 min'
    - '1.5768e8 s'
    - '43800 hrs.'
    - '43800 h = 5 years'
    - '43800 h (5 years)'
    - '4.38\times10^4\,\mathrm{h}'
    - '260.7 weeks'
    - '60 months'
    - '43800 Hours'
  incorrect:
    - '5'
    - '5 h'
    - '43800 min'
    - '43800 s'
    - '43800 days'
    - '4e4'
    - '5.1 years'
    - '43800 h = 6 years'
    - '43,8 h'
  not-correct:
    - '43800 /h'
    - '43800 h^-1'
    - '43800 kg'
    - '43800 per hour'
    - '43800 ms'
    - '43800 h (or 7 years)'
    - '43800 h²'

- reference: '2.5'
  kind: duration
  correct:
    - '150 min'
    - '2,5 h'
    - '2 h 30 min'
    - '9000 s'
    - '5/2 h'
    - '2½ hours'
    - '0.10 days'
    - '2,500 h'
  incorrect:
    - '2.30 h'
    - '2 h 50 min'
    - '0.1 days'
    - '3 h'
    - '2.5 min'

# Matrices and cut sets.
- reference: '[[1 - p, p], [q, 1 - q]]'
  kind: matrix
  correct:
    - '{{1-p,p},{q,1-q}}'
    - '[1-p p; q 1-q]'
    - '[1 - p, p; q, 1 - q]'
    - 'matrix([1-p,p],[q,1-q])'
    - 'np.array([[1-p,p],[q,1-q]])'
    - 'Matrix([[1-p,p],[q,1-q]])'
    - 'P = \begin{pmatrix}1-p&p\\q&1-q\\\end{pmatrix}'
    - '\left[\begin{array}{cc}1-p&p\\q&1-q\end{array}\right]'
    - '[■(1-p&p@q&1-q)]'
    - '((1-p,p),(q,1-q))'
    - '[[a,p],[q,1-q]] where a = 1-p'
    - '[[1-p,p][q,1-q]]'
  incorrect:
    - '[[1-p,q],[p,1-q]]'
    - '[[-p,p],[q,-q]]'
    - '[[1-p,p,q,1-q]]'
    - '[[1-p,p,0],[q,1-q,0]]'
    - '[[q,1-q],[1-p,p]]'
    - '[[1-p,p],[q,1-q+1e-30]]'
  not-correct:
    - '[[1-p,p],[q,1-q]]'''
    - '[[1-p,p],[q,1-q]]^T'
    - '[[1-p,p],[q,1-q]]^2'
    - '2[[1-p,p],[q,1-q]]'
    - '-[[1-p,p],[q,1-q]]'
    - '[[1-p,p],[q,1-q]] - I'
    - '\begin{vmatrix}1-p&p\\q&1-q\end{vmatrix}'
    - 'inv([[1-p,p],[q,1-q]])'
    - 'transpose([[1-p,p],[q,1-q]])'
  unreadable:
    - '[[1-p,p],[q]]'
    - '[[1-p,p],[q,1-x]]'
    - '[[1-p,p],[q,1-q]'

- reference: '[[-lambda, lambda], [mu, -mu]]'
  kind: matrix
  correct:
    - '[-λ λ; μ -μ]'
    - '[[-l,l],[u,-u]]'
    - 'Q = [[−λ, λ], [µ, −µ]].'
  incorrect:
    - '[λ -λ; -μ μ]'
    - '[[-μ,μ],[λ,-λ]]'

- reference: '{A, B}, {A, C}, {D}'
  kind: cut-sets
  correct:
    - 'AB+AC+D'
    - '{d},{c,a},{b,a}'
    - '\{A,B\},\{A,C\},\{D\}'
    - 'A·B + A·C + D'
    - '{A,B} {A,C} {D}'
    - '{A;B};{A;C};{D}'
    - '[[A,B],[A,C],[D]]'
    - 'MCS = {{A,B},{A,C},{D}}'
    - '(A∧B)∨(A∧C)∨D'
    - '{A,B}, {A,C} and {D}'
    - '(A AND B) OR (A AND C) OR D'
  incorrect:
    - '{A,B,C},{D}'
    - '{A,B},{D}'
    - 'AB+AC+D+AD'
    - '{A,D},{B,C,D}'
    - '{A},{B},{C},{D}'
    - '{A,B,A,C,D}'
    - 'AB+AC*D'
  not-correct:
    - 'AB+AC-D'
    - 'AB+AC+D'''
    - 'AB+AC+¬D'
    - '(A+B)(A+C)D'
    - '{A,B},{A,C},{D},{}'
    - 'AB+AC+\overline{D}'
    - 'AB+AC+D+1'
  unreadable:
    - '{A,B},{A,C},{Z}'
    - '{A,B},{A,C},{D'

- reference: '{pump_1, pump_2}, {pump_12}'
  kind: cut-sets
  correct:
    - '{pump1,pump2},{pump12}'
    - 'pump1*pump2+pump12'
    - '{Pump 1, Pump 2}, {Pump 12}'
  incorrect:
    - '{pump1,pump12},{pump2}'
    - '{pump1,pump2}'

# What may be dropped (labels, chains, units, text) must not hide a part of the answer.
- reference: 'exp(-lambda*t)'
  correct:
    - 'R(t) = P(T > t) = e^(-λt)'
    - 'R(t) = 1 - F(t) = e^-λt'
    - 'e^(-λt) = R(t)'
    - 'R(t) => e^(-λt)'
    - 'e^-(λ)t'
    - 'e^-λ(t)'
    - 'e^-(t)(λ)'
    - 'e^(-λt) \quad \text{where } \lambda = 10^{-4}'
    - 'e^(-λt), λ = 0.001'
    - 'R(t) = e^(-λt); R(1000) = 0.905'
    - 'e^- λ t'
    - 'e^-λ*t*1'
    - '(1/e)^(λt)'
  incorrect:
    - 'e^(-λt) \cdot \text{2}'
    - 'e^(-λt) - \mathrm{1}'
    - 'e^(-λt)\mathbf{-1}'
    - '1 − e^(−λt) = F(t)'
    - '-e^(-λt)'
    - '– e^(-λt)'
    - '1. - e^(-λt)'
    - 'e^(-λt)!'
  not-correct:
    - '\mathrm{1-}e^{-\lambda t}'
    - '\text{1 - }e^{-\lambda t}'
    - 'e^{\text{-}\lambda t}\text{/2}'
    - 'e^{-\lambda t}\text{ - 1}'
    - '\text{-}e^{-\lambda t}'
    - '\text{not } e^{-\lambda t}'
    - 'e^{-\lambda t}\text{ times two}'
    - 'e^{-\lambda t}\text{ squared}'
    - '\text{one minus } e^{-\lambda t}'
    - '\overline{e^{-\lambda t}}'
    - '\cancel{e^{-\lambda t}}'
    - '\lfloor e^{-\lambda t}\rfloor'
    - '\frac{d}{dt}e^{-\lambda t}'
    - 'R = 1-e^(-λt), R = e^(-λt)'
    - 'R = 1-e^(-λt); F = e^(-λt)'
    - 'R = 1-e^(-λt) and F = e^(-λt)'
    - 'either R = 1 or R = e^(-λt)'
    - 'R(t) \neq e^{-\lambda t}'
    - 'R(t) \not= e^{-\lambda t}'
    - 'R(t) /= e^(-λt)'
    - 'R(t) >= e^(-λt)'
    - 'e^(-λt) where e = 2'
    - 'x where x = 1, x = e^(-λt)'
    - 'e^(-λt) where t = 2t'
    - 'e^(-λt) where λ = 1/t'

- reference: 'exp(-(lambda + mu)*t)'
  correct:
    - 'e^-t(λ+μ)'
    - 'e^-t*(λ+μ)'
    - 'e^-(μ+λ)*t'
    - 'e^-(λt+μt)'
    - 'e^-[λ+μ]t'
  incorrect:
    - 'e^-λ+μt'
    - 'e^-λt+μt'

- reference: 'exp(-lambda*t/2)'
  correct:
    - 'e^-0.5λt'
    - 'e^-½λt'
    - 'e^-λ/2*t'
    - '√(e^-λt)'
  incorrect:
    - 'e^(-λt)/2'

- reference: 'exp(-(lambda*t)^2)'
  correct:
    - 'e^-(λt)^2'
    - 'e^-λ²t²'
    - 'e^-λ^2t^2'
    - 'e^-t²λ²'
  incorrect:
    - '(e^-λt)^2'
    - 'exp(-λt)^2'

- reference: 'exp(-t*(1 - c)*lambda)'
  correct:
    - 'e^-λ(1-c)t'
    - 'e^-(1-c)λt'
  review:
    - 'e^-λt(1-c)'

- reference: '1/lambda'
  correct:
    - '1/λ h'
    - 'λ^-1 hours'
    - '1/λ, where λ = 1e-4'
    - '1/λ = 10 000 h'
  not-correct:
    - '1/λ %'
    - 'MTTF = 2/λ or MTTF = 1/λ'

- reference: '1 - (1 - R)^n'
  correct:
    - '1-\prod_{i=1}^{n}(1-R)'
    - '\sum_{i=1}^{n}\binom{n}{i}R^i(1-R)^{n-i}'
    - '1-(1-R)ⁿ'
    - 'R\sum_{i=0}^{n-1}(1-R)^i'
  incorrect:
    - '\sum_{i=1}^{30}\binom{n}{i}R^i(1-R)^{n-i}'
    - '\sum_{i=0}^{n}\binom{n}{i}R^i(1-R)^{n-i}'
    - '1-|1-R|^n+0^n'

- reference: '(1 - 2*p)^k'
  correct:
    - '(-1)^k(2p-1)^k'
  incorrect:
    - '|1-2p|^k'
    - '(2p-1)^k'
    - 'sqrt((1-2p)^(2k))'

- reference: 'abs(x - 10^6)'
  correct:
    - 'sqrt((x-10^6)^2)'
  incorrect:
    - '10^6-x'
    - 'x-10^6'

- reference: 'abs(t - 100000)'
  incorrect:
    - '100000-t'

- reference: 'abs(n - 40)'
  incorrect:
    - '40-n'

- reference: 'abs(lambda - 0.00001)'
  incorrect:
    - 'λ-0.00001'

- reference: 'abs(p - 0.0001)'
  incorrect:
    - 'p-0.0001'

- reference: 'abs(x)'
  correct:
    - 'sqrt(x^2)'
  incorrect:
    - '-x'

- reference: '0.95'
  kind: probability
  correct:
    - '95%'
    - '19/20'
    - '0.950'
  not-correct:
    - 'R = 0.5 or R = 0.95'
    - 'R != 0.95'
    - '0.95 ± 0.1'
    - '0.95 ppm'

- reference: '120'
  kind: number
  correct:
    - '5!'
    - '1.2e2'
    - '120.'
  not-correct:
    - '120 k'
    - '120 million'
    - '120\text{ thousand}'
    - '12 0'
    - '120 %'
    - '1,20'
    - '120 = 5'
    - '2 60'

- reference: '8760'
  kind: duration
  correct:
    - '1 year'
    - '365 days'
    - '1.0 a'
    - '8760\ \text{hours}'
    - '8,76·10³ h'
  not-correct:
    - '8760\text{ years}'
    - '8760 (years)'
    - '8760 [days]'
    - '8760 1/h'
    - '1/year'
    - '1 per year'
    - '8760 FIT'
    - 'MTTF in years: 8760'
    - 'MTTF (years) = 8760'
    - 'MTTF [days] = 8760'
    - '8760\text{ kh}'
    - '8760\,\text{ms}'

# A value that is given again in brackets, and remarks.
- reference: '0.92842437'
  kind: probability
  correct:
    - '0.9284 (92.84%)'
    - '92.84% (0.9284)'
    - 'R = 0,9284 (92,84 %)'
    - '0.9284 (≈ 93%).'
    - '0.9284 (rounded)'
    - '1 - 0.7158 (10%)'
    - '0.5(185.68%)'
  incorrect:
    - '0.8 (80%)'
    - '1 - 0.5 (92.84%)'
  review:
    - '0.9284 (50%)'
    - '0.5 (92.84%)'
    - '50% (0.9284)'

- reference: '64682'
  kind: duration
  correct:
    - '64682 (7.38 years)'
    - 'MTTF = 6.47e4 h (7.4 years)'
    - '64682 h (approx.)'
  incorrect:
    - '64682 h ≈ 7 years'
    - '5000 h (0.57 years)'
  review:
    - '64682 h (7 years)'
    - '5000 h (7.38 years)'

- reference: 'mu/(lambda + mu)'
  correct:
    - 'μ/(λ+μ) (steady state)'
  incorrect:
    - 'λ/(λ+μ) (steady state)'

- reference: '8760*lambda/(lambda + mu)'
  correct:
    - '8760λ/(λ+μ) h/year'
    - '8760λ/(λ+μ) hours per year'
  not-correct:
    - '8760λ/(λ+μ) minutes per year'
