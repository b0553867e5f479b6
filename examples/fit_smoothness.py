"""Fits the smoothness, variance and range of a Gaussian process by gradient, in PyTorch."""

import sys

import torch

import sce.torch

NAMES = ("variance", "range", "smoothness")
TRUTH = (2.0, 0.15, 1.3)


def process(logs: torch.Tensor, distances: torch.Tensor) -> torch.distributions.MultivariateNormal:
    variance, length, nu = logs.exp()
    covariance = variance * sce.torch.matern(nu, (2 * nu).sqrt() * distances / length)
    return torch.distributions.MultivariateNormal(torch.zeros(len(distances)), covariance)


def main() -> int:
    torch.set_default_dtype(torch.float64)
    torch.manual_seed(1)
    places = torch.rand(400, 2)
    distances = (places[:, None] - places).norm(dim=-1)
    values = process(torch.tensor(TRUTH).log(), distances).sample()

    logs = torch.tensor([1.0, 0.3, 0.45]).log().requires_grad_()
    optimiser = torch.optim.LBFGS([logs], max_iter=60, line_search_fn="strong_wolfe")

    def misfit() -> torch.Tensor:
        optimiser.zero_grad()
        loss = -process(logs, distances).log_prob(values) / len(values)
        loss.backward()
        return loss

    optimiser.step(misfit)
    misfit()
    fitted = logs.exp().tolist()
    for name, true, found in zip(NAMES, TRUTH, fitted):
        print(f"{name:>10}: true {true:.3f}, fitted {found:.3f}")
    return 0 if logs.grad.norm() < 1e-3 and abs(fitted[2] / TRUTH[2] - 1) < 0.25 else 1


if __name__ == "__main__":
    sys.exit(main())
